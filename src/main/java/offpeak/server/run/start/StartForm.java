package offpeak.server.run.start;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import offpeak.formats.RunSetting;
import offpeak.model.BadInputException;
import offpeak.model.Method;
import offpeak.model.Settings;
import offpeak.server.web.Fields;

/** The form that starts a run, as it was typed. A setting that it lacks has its default. */
public record StartForm(Fields fields) {
  private static final Set<RunSetting> MAIN =
      Set.of(
          RunSetting.BUDGET,
          RunSetting.GROUPS,
          RunSetting.WINDOWS,
          RunSetting.AIM,
          RunSetting.WEEKDAYS);

  public static StartForm of(Settings settings) {
    Settings offer = settings.method().usesLadder() ? settings : Settings.DEFAULT;
    Method method = (settings.method() == Method.MANUAL ? offer : settings).method();
    Fields fields = Fields.NONE.and("method", method.id());
    for (RunSetting setting : RunSetting.values()) {
      fields =
          fields.and(
              setting.key(),
              setting.text(setting.isHeededBy(settings.method()) ? settings : offer));
    }
    return new StartForm(fields);
  }

  /** The settings of a scope that a form gives an input each. Times are ticked instead. */
  public List<RunSetting> inputs(String scope, Target target) {
    return RunSetting.inReadingOrder().stream()
        .filter(setting -> setting.scope().name().equals(scope))
        .filter(setting -> setting != RunSetting.EXCLUDED_SLOTS)
        .filter(it -> target.hasDates() || (it != RunSetting.DATES && it != RunSetting.WEEKDAYS))
        .toList();
  }

  /** The few settings that a form shows at first. */
  public List<RunSetting> main(String scope, Target target) {
    return inputs(scope, target).stream().filter(MAIN::contains).toList();
  }

  /** The settings that it folds away. */
  public List<RunSetting> folded(String scope, Target target) {
    return inputs(scope, target).stream().filter(setting -> !MAIN.contains(setting)).toList();
  }

  public String inputType(RunSetting setting) {
    RunSetting.Shape shape = setting.shape();
    return shape == RunSetting.Shape.NUMBER || shape == RunSetting.Shape.WHOLE ? "number" : "text";
  }

  public String text(String name) {
    return String.join(", ", fields.texts(name)).strip();
  }

  public boolean usesLadder() {
    return Stream.of(Method.values())
        .anyMatch(it -> it.usesLadder() && it.id().equals(text("method")));
  }

  public boolean isOn(RunSetting flag) {
    return text(flag.key()).equals("true");
  }

  public boolean excludes(int slot) {
    return List.of(text(RunSetting.EXCLUDED_SLOTS.key()).split(", "))
        .contains(String.valueOf(slot));
  }

  public Settings settings() {
    Settings settings = Settings.DEFAULT.withMethod(Method.of(text("method")));
    for (RunSetting setting : RunSetting.values()) {
      if (setting.isHeededBy(settings.method()) && fields.has(setting.key())) {
        try {
          settings = setting.parse(settings, text(setting.key()), setting.key());
        } catch (BadInputException e) {
          throw e.about(setting.key());
        }
      }
    }
    return settings;
  }
}
