package offpeak.server.run.start;

import static java.util.stream.Collectors.joining;

import java.util.List;
import offpeak.formats.Levels;
import offpeak.model.Budget;
import offpeak.model.Method;
import offpeak.model.Restrictions;
import offpeak.model.Settings;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Figures;

/** The form that starts a run, as it was typed. */
public record StartForm(
    String method,
    String budget,
    String levels,
    String overloadPenalty,
    String excludedCells,
    List<String> excludedSlots,
    boolean commonSchedule,
    String days,
    String seed,
    String name,
    String note) {

  public static StartForm of(Settings settings) {
    Settings offer = settings.method().usesLadder() ? settings : Settings.DEFAULT;
    Restrictions restrictions = offer.restrictions();
    return new StartForm(
        (settings.method() == Method.MANUAL ? offer : settings).method().id(),
        offer.budget().toString(),
        offer.levels().stream().map(Figures::plain).collect(joining(", ")),
        Figures.plain(offer.overloadPenalty()),
        restrictions.excludedCells().stream().map(CellIds::quoted).collect(joining(", ")),
        restrictions.excludedSlots().stream().map(String::valueOf).toList(),
        restrictions.commonSchedule(),
        String.valueOf(settings.days()),
        String.valueOf(settings.seed()),
        "",
        "");
  }

  public static StartForm posted(Fields fields) {
    return new StartForm(
        fields.text("method").strip(),
        fields.text("budget").strip(),
        fields.text("levels").strip(),
        fields.text("overload_penalty").strip(),
        fields.text("excluded_cells").strip(),
        fields.texts("excluded_slots"),
        fields.has("common_schedule"),
        fields.text("days").strip(),
        fields.text("seed").strip(),
        fields.text("name").strip(),
        fields.text("note").strip());
  }

  public boolean excludes(int slot) {
    return excludedSlots.contains(String.valueOf(slot));
  }

  public Settings settings() {
    Settings settings =
        Settings.DEFAULT
            .withMethod(Method.of(method))
            .withDays(FieldText.integer(days, "simulated days"))
            .withSeed(FieldText.whole(seed, "the seed"));
    if (!settings.method().usesLadder()) {
      return settings;
    }
    List<Integer> slots =
        excludedSlots.stream().map(slot -> FieldText.integer(slot, "a slot")).toList();
    return settings
        .withBudget(Budget.parse(budget))
        .withLevels(Levels.parse(levels))
        .withOverloadPenalty(FieldText.number(overloadPenalty, "the overload penalty"))
        .withRestrictions(new Restrictions(CellIds.parse(excludedCells), slots, commonSchedule));
  }
}
