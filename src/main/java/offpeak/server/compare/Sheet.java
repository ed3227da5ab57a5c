package offpeak.server.compare;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.server.run.Run;
import offpeak.server.run.charts.RunLoads;

/**
 * A comparison, arranged for its page.
 *
 * @param ids the value of the parameter {@code runs}
 * @param rivals the runs that can be mapped against the baseline; none if that has no result
 * @param classes the names of the baseline's classes
 */
public record Sheet(
    ComparisonJson data,
    String ids,
    ComparisonJson.Column baseline,
    List<String> scenarioNames,
    boolean acrossRevisions,
    List<Section<FigureRow>> figures,
    List<Section<SettingRow>> settings,
    List<ComparisonJson.Column> rivals,
    List<String> classes,
    int firstClass,
    String timezone) {

  /** Rows under one heading. */
  public record Section<R>(String title, boolean differs, List<R> rows) {}

  static Sheet of(Comparison comparison, Network network) {
    ComparisonJson data = ComparisonJson.of(comparison);
    Run baseline = comparison.baseline();
    return new Sheet(
        data,
        Comparison.ids(comparison.runs()),
        ComparisonJson.Column.of(comparison, baseline),
        data.runs().stream().map(ComparisonJson.Column::scenarioName).distinct().toList(),
        comparison.differIn(run -> run.revision.id),
        sections(data.figures(), FigureRow::group, FigureRow::differs),
        sections(data.settings(), SettingRow::group, SettingRow::differs),
        comparison.others().stream()
            .filter(run -> run.succeeded() && baseline.succeeded())
            .map(run -> ComparisonJson.Column.of(comparison, run))
            .toList(),
        IntStream.range(0, network.classes()).mapToObj(network::className).toList(),
        RunLoads.firstClass(baseline),
        baseline.revision.timezone);
  }

  /** Whether there are simulated days to chart. */
  public boolean simulated() {
    return data.figures().stream().anyMatch(row -> row.id().equals(Metrics.GAIN.id()));
  }

  /** Whether a run's value of a setting is not the baseline's. */
  public boolean departs(SettingRow row, String value) {
    return !value.equals(row.values().get(data.runs().indexOf(baseline)));
  }

  public String scenarioList() {
    return String.join(" · ", scenarioNames);
  }

  private static <R> List<Section<R>> sections(
      List<R> rows, Function<R, String> title, Predicate<R> differs) {
    return rows.stream()
        .collect(groupingBy(title, LinkedHashMap::new, toList()))
        .entrySet()
        .stream()
        .map(
            group ->
                new Section<>(
                    group.getKey(), group.getValue().stream().anyMatch(differs), group.getValue()))
        .toList();
  }
}
