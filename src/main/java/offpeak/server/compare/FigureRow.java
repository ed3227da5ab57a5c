package offpeak.server.compare;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.List;
import java.util.Objects;
import offpeak.model.Spread;
import offpeak.model.Unit;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * One figure in each run of a comparison.
 *
 * @param values in the order of the runs; null where a run lacks the figure
 */
@Schema(name = "ComparedFigure")
public record FigureRow(
    String id,
    String group,
    String label,
    String unit,
    boolean differs,
    List<@Nullable Value> values) {

  /**
   * A figure in one run.
   *
   * @param difference the mean less the baseline's; null for the baseline, and where units differ
   */
  @Schema(name = "ComparedValue")
  public record Value(
      double mean, double p05, double p95, @Nullable Double difference, @JsonIgnore Words words) {}

  /**
   * A value as the page shows it. Parts that do not apply are empty.
   *
   * @param trend {@code better} or {@code worse} than the baseline
   */
  public record Words(String mean, String range, String difference, String trend) {}

  /** The figures that at least one of the runs has. */
  static List<FigureRow> all(Comparison comparison) {
    return Metrics.GROUPS.stream()
        .flatMap(group -> group.metrics().stream().map(metric -> of(comparison, group, metric)))
        .filter(row -> row.values.stream().anyMatch(Objects::nonNull))
        .toList();
  }

  private static FigureRow of(Comparison comparison, Metrics.Group group, Metric metric) {
    List<@Nullable Value> values =
        comparison.runs().stream()
            .<@Nullable Value>map(run -> value(metric, run, comparison.baseline()))
            .toList();
    long readings =
        values.stream().map(value -> value == null ? "" : value.words.mean).distinct().count();
    boolean differs =
        readings > 1
            || values.stream()
                .anyMatch(value -> value != null && !value.words.difference.isEmpty());
    return new FigureRow(
        metric.id(),
        group.title(),
        metric.label(),
        metric.unit() == Unit.USERS
            ? comparison.baseline().revision.day().loadUnit() + "s"
            : metric.unit().words(),
        differs,
        values);
  }

  private static @Nullable Value value(Metric metric, Run run, Run baseline) {
    Spread spread = metric.of(run);
    if (spread == null) {
      return null;
    }
    String mean = metric.show(spread.mean(), run);
    String range = Figures.rangeIfAny(spread);
    Double difference = run.id == baseline.id ? null : metric.difference(run, baseline);
    Words words =
        difference == null || !metric.ranks(run, baseline) || Figures.number(difference).equals("0")
            ? new Words(mean, range, "", "")
            : new Words(mean, range, change(spread.mean(), difference), trend(metric, difference));
    return new Value(spread.mean(), spread.p05(), spread.p95(), difference, words);
  }

  private static String change(double mean, double difference) {
    String sign = difference > 0 ? "+" : "−";
    double size = Math.abs(difference);
    double base = mean - difference;
    // A share of next to nothing, or of a loss, would mislead.
    String share = base > size / 100 ? " (" + sign + Figures.percent(size / base) + ")" : "";
    return sign + Figures.number(size) + share;
  }

  private static String trend(Metric metric, double difference) {
    return switch (metric.better()) {
      case LESS -> difference < 0 ? "better" : "worse";
      case MORE -> difference > 0 ? "better" : "worse";
      case NEITHER -> "";
    };
  }
}
