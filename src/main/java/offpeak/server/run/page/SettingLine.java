package offpeak.server.run.page;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import offpeak.formats.RunSetting;
import offpeak.model.Budget;
import offpeak.model.Parameter;
import offpeak.model.Settings;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;

/** One of a run's settings, in words. */
public record SettingLine(String label, String value) {
  private static final int DATES_LISTED = 3;

  /** The settings that had an effect on the run. */
  public static List<SettingLine> of(Run run) {
    Settings settings = run.settings();
    List<SettingLine> lines = new ArrayList<>();
    lines.add(new SettingLine("Method", MethodChoice.of(run.method).title()));
    for (RunSetting setting : RunSetting.inReadingOrder()) {
      if (setting.isHeededBy(run.method)
          && (!setting.isOptional() || !setting.isDefault(settings))) {
        lines.add(new SettingLine(setting.label(), inWords(setting, run, settings)));
      }
    }
    Parameter.stated(run.behaviour().values())
        .forEach(
            (parameter, value) ->
                lines.add(new SettingLine(parameter.label(), parameter.show(value))));
    return lines;
  }

  private static String inWords(RunSetting setting, Run run, Settings settings) {
    String typed = setting.text(settings);
    return switch (setting) {
      case BUDGET -> budget(run);
      case LEVELS -> typed + "%";
      case OVERLOAD_PENALTY -> Figures.counted(settings.overloadPenalty(), "point") + " a user";
      case EXCLUDED_SLOTS ->
          orNone(
              settings.restrictions().excludedSlots().stream()
                  .map(run.revision.day()::clock)
                  .collect(joining(", ")));
      case DATES -> dates(settings.dates().listed(), typed);
      case WEEKDAYS -> settings.weekdays().inWords();
      default ->
          setting.shape() == RunSetting.Shape.FLAG
              ? (typed.equals("true") ? "Yes" : "No")
              : orNone(typed);
    };
  }

  private static String dates(List<LocalDate> dates, String typed) {
    return dates.size() <= DATES_LISTED
        ? typed.replace(",", ", ")
        : "%s, from %s to %s".formatted(dates.size(), dates.get(0), dates.get(dates.size() - 1));
  }

  private static String budget(Run run) {
    Budget asked = run.requestedSettings().budget();
    if (asked.kind() == Budget.Kind.NONE) {
      return "No limit";
    }
    String money = Figures.money(run.settings().budget().value(), run.revision.currency);
    return asked.kind() == Budget.Kind.PERCENT ? money + " (" + asked + " of revenue)" : money;
  }

  private static String orNone(String text) {
    return text.isEmpty() ? "None" : text;
  }
}
