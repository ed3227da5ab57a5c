package offpeak.server.study;

import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import offpeak.model.FrontierRequest;
import offpeak.model.Method;
import offpeak.model.Settings;
import offpeak.server.run.Run;
import offpeak.server.run.start.StartForm;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/**
 * The form that starts a study, as it was typed.
 *
 * @param values each setting has a field of its own, so that a change of mind loses nothing
 * @param run the one to replay
 */
public record StudyForm(
    SweepParameter setting,
    Map<SweepParameter, String> values,
    List<String> methods,
    String run,
    StartForm base) {

  /** With a run's settings or else the defaults. */
  static StudyForm blank(SweepParameter setting, @Nullable Run from, Settings first) {
    Settings settings =
        from == null ? first : from.requestedSettings().withDays(StressTests.usualDays(from));
    return new StudyForm(
        setting,
        forEachSetting(SweepParameter::usualValues),
        FrontierRequest.DEFAULT_METHODS.stream().map(Method::id).toList(),
        from == null ? "" : String.valueOf(from.id),
        StartForm.of(settings));
  }

  static StudyForm posted(Fields fields) {
    return new StudyForm(
        SweepParameter.of(fields.text("setting").strip()),
        forEachSetting(setting -> fields.text("values_" + setting.id()).strip()),
        fields.texts("methods"),
        fields.text("run").strip(),
        new StartForm(fields));
  }

  public String valuesOf(SweepParameter other) {
    return values.getOrDefault(other, "");
  }

  StudyPlan plan() {
    return new StudyPlan(
        setting,
        setting.split(valuesOf(setting)),
        methods.stream().map(Method::of).toList(),
        base.settings(),
        run.isEmpty() ? null : FieldText.whole(run, "the run"),
        base.text("name"),
        true);
  }

  private static Map<SweepParameter, String> forEachSetting(Function<SweepParameter, String> text) {
    return SweepParameter.ALL.stream().collect(Collectors.toMap(setting -> setting, text));
  }
}
