package offpeak.server.study;

import java.util.List;
import java.util.stream.Stream;
import offpeak.formats.SettingsJson;
import offpeak.model.BadInputException;
import offpeak.model.FrontierRequest;
import offpeak.model.Method;
import offpeak.model.Settings;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** The body that starts a study: a run's settings, and what to vary. */
record StudyRequest(StudyPlan plan, @Nullable Integer revision) {
  static StudyRequest frontier(Fields body) {
    return read(body, settings(body, "budgets"), SweepParameter.BUDGET, "budgets");
  }

  static StudyRequest sweep(Fields body) {
    Settings base = settings(body, "setting", "values", "run");
    return read(body, base, SweepParameter.of(body.text("setting")), "values");
  }

  private static Settings settings(Fields body, String... ownKeys) {
    Stream<String> shared = Stream.of("methods", "name", "revision", "reuse");
    return SettingsJson.read(
        body.json(), Stream.concat(Stream.of(ownKeys), shared).toArray(String[]::new));
  }

  private static StudyRequest read(
      Fields body, Settings base, SweepParameter setting, String valuesKey) {
    // As in a run's settings, a budget of null is no limit.
    List<String> values =
        body.gives(valuesKey)
            ? body.texts(valuesKey).stream().map(text -> text.isEmpty() ? "none" : text).toList()
            : setting.split(setting.usualValues());
    boolean allMethods = setting.equals(SweepParameter.BUDGET) && !body.gives("method");
    List<Method> usualMethods =
        allMethods ? FrontierRequest.DEFAULT_METHODS : List.of(base.method());
    List<Method> methods =
        body.gives("methods")
            ? body.texts("methods").stream().map(Method::of).toList()
            : usualMethods;
    Long run = body.wholeOrNull("run");
    if (run != null && !setting.replays()) {
      throw new BadInputException("only a sweep over behaviour takes a run to replay");
    }
    boolean reuse = !body.gives("reuse") || body.flag("reuse");
    return new StudyRequest(
        new StudyPlan(setting, values, methods, base, run, body.text("name"), reuse),
        body.integerOrNull("revision"));
  }
}
