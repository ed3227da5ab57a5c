package offpeak.server.study;

import java.util.Comparator;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.FrontierRequest;
import offpeak.model.Limits;
import offpeak.model.Method;
import offpeak.model.Settings;
import offpeak.server.run.RunLabels;
import org.jspecify.annotations.Nullable;

/**
 * What a study is to try: each value with each method.
 *
 * @param base the settings that stay the same; a replay heeds only its days and seed
 * @param replayed the run whose schedule a sweep over behaviour replays
 * @param name empty for the usual one
 * @param reuse whether an identical finished run stands in for a new one
 */
record StudyPlan(
    SweepParameter setting,
    List<String> values,
    List<Method> methods,
    Settings base,
    @Nullable Long replayed,
    String name,
    boolean reuse) {

  StudyPlan {
    Limits.requireAtMost(values.size(), FrontierRequest.MOST_BUDGETS, "values in a study");
    values = values.stream().map(setting::read).distinct().toList();
    methods = methods.stream().distinct().toList();
    name = RunLabels.named(name).name();
    if (values.isEmpty()) {
      throw new BadInputException("give at least one value, such as " + setting.usualValues());
    }
    if (base.days() == 0) {
      throw new BadInputException("a study needs at least 1 simulated day for its figures");
    }
    if (setting.replays() && replayed == null) {
      throw new BadInputException(
          "a sweep over %s needs a finished run, whose schedule it replays"
              .formatted(setting.label()));
    }
    if (!setting.replays()
        && (methods.isEmpty() || !methods.stream().allMatch(Method::usesLadder))) {
      throw new BadInputException(
          "a study needs one or more of the methods robust, load-rule and off-peak");
    }
  }

  List<String> risingValues(double revenue) {
    return values.stream()
        .sorted(Comparator.comparingDouble(value -> setting.position(value, revenue)))
        .toList();
  }

  String title() {
    if (!name.isEmpty()) {
      return name;
    }
    return setting.equals(SweepParameter.BUDGET)
        ? "Budget frontier"
        : "Sweep over " + setting.label();
  }
}
