package offpeak.server.run.page;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Behaviour;
import offpeak.model.Budget;
import offpeak.model.Restrictions;
import offpeak.model.Settings;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;

/** One of a run's settings, in words. */
public record SettingLine(String label, String value) {

  /** The settings that had an effect on the run. */
  public static List<SettingLine> of(Run run) {
    Settings settings = run.settings();
    List<SettingLine> lines = new ArrayList<>();
    lines.add(new SettingLine("Method", MethodChoice.of(run.method).title()));
    if (run.method.usesLadder()) {
      lines.addAll(offer(run));
    }
    lines.add(new SettingLine("Simulated days", Figures.whole(settings.days())));
    lines.add(new SettingLine("Seed", String.valueOf(settings.seed())));
    Behaviour behaviour = run.behaviour();
    lines.add(new SettingLine("Preference noise", Figures.plain(behaviour.preferenceNoise())));
    lines.add(new SettingLine("Sensitivity spread", Figures.plain(behaviour.sensitivitySpread())));
    lines.add(new SettingLine("Participation", Figures.percent(behaviour.participation())));
    return lines;
  }

  private static List<SettingLine> offer(Run run) {
    Settings settings = run.settings();
    Restrictions restrictions = settings.restrictions();
    List<String> times =
        restrictions.excludedSlots().stream().map(run.revision.day()::clock).toList();
    return List.of(
        new SettingLine("Budget a day", budget(run)),
        new SettingLine(
            "Discount levels",
            settings.levels().stream().map(Figures::plain).collect(joining(", ", "", "%"))),
        new SettingLine(
            "Overload penalty", Figures.counted(settings.overloadPenalty(), "point") + " a user"),
        new SettingLine("Cells without discounts", listed(restrictions.excludedCells())),
        new SettingLine("Times without discounts", listed(times)),
        new SettingLine(
            "One schedule for all contracts", restrictions.commonSchedule() ? "Yes" : "No"));
  }

  private static String budget(Run run) {
    Budget asked = run.requestedSettings().budget();
    if (asked.kind() == Budget.Kind.NONE) {
      return "No limit";
    }
    String money = Figures.money(asked.money(run.revision.revenue), run.revision.currency);
    return asked.kind() == Budget.Kind.PERCENT ? money + " (" + asked + " of revenue)" : money;
  }

  private static String listed(List<String> entries) {
    return entries.isEmpty() ? "None" : String.join(", ", entries);
  }
}
