package offpeak.server.study;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import offpeak.model.Method;
import offpeak.server.run.page.MethodChoice;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A study, arranged for its page.
 *
 * @param answer what the points so far come to; empty while there are too few
 */
public record StudySheet(StudyJson study, SweepParameter setting, String answer, List<Step> steps) {

  /** The runs at one value. */
  public record Step(String value, List<Line> lines) {}

  /** A run in the table of points. */
  public record Line(StudyJson.Point point, String method, @Nullable EffectCells cells) {
    double gain() {
      return Objects.requireNonNull(point.figures()).gain().mean();
    }
  }

  static StudySheet of(StudyJson study) {
    SweepParameter setting = SweepParameter.of(study.setting());
    List<Step> steps =
        study.points().stream()
            .map(point -> line(point, setting, study.currency()))
            .collect(groupingBy(line -> line.point.value(), LinkedHashMap::new, toList()))
            .entrySet()
            .stream()
            .map(step -> new Step(setting.show(step.getKey(), study.currency()), step.getValue()))
            .toList();
    List<Step> finished =
        steps.stream()
            .filter(step -> step.lines.stream().allMatch(line -> line.cells != null))
            .toList();
    return new StudySheet(study, setting, answer(setting, finished), steps);
  }

  private static Line line(StudyJson.Point point, SweepParameter setting, String currency) {
    StudyJson.Effect effect = point.figures();
    return new Line(
        point,
        setting.replays() ? "Replay" : MethodChoice.of(Method.of(point.method())).title(),
        effect == null ? null : EffectCells.of(effect, currency));
  }

  private static String answer(SweepParameter setting, List<Step> finished) {
    if (finished.isEmpty()) {
      return "";
    }
    Step middle = finished.get(finished.size() / 2);
    if (setting.equals(SweepParameter.BUDGET) && middle.lines.size() > 1) {
      return "%s, the gain is %s."
          .formatted(
              middle.value.equals("none") ? "Without a limit" : "With a budget of " + middle.value,
              Figures.listed(
                  middle.lines.stream()
                      .map(line -> Figures.counted(line.gain(), "point") + " for " + line.method)
                      .toList()));
    }
    return finished.size() < 2 ? "" : span(setting, middle.lines.get(0).method, finished);
  }

  private static String span(SweepParameter setting, String method, List<Step> finished) {
    record Gain(String value, double points) {}
    List<Gain> gains =
        finished.stream()
            .flatMap(
                step ->
                    step.lines.stream()
                        .filter(line -> line.method.equals(method))
                        .map(line -> new Gain(step.value, line.gain())))
            .sorted(Comparator.comparingDouble(Gain::points))
            .toList();
    Gain least = gains.get(0);
    Gain most = gains.get(gains.size() - 1);
    String subject = setting.replays() ? "The schedule" : method;
    if (Figures.number(least.points).equals(Figures.number(most.points))) {
      return "%s gains %s, whatever the %s."
          .formatted(subject, Figures.counted(most.points, "point"), setting.label());
    }
    return "%s gains from %s (%s %s) to %s (%s %s)."
        .formatted(
            subject,
            Figures.counted(least.points, "point"),
            setting.label(),
            least.value,
            Figures.counted(most.points, "point"),
            setting.label(),
            most.value);
  }
}
