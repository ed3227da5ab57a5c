package offpeak.server.compare;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import offpeak.server.run.Run;
import offpeak.server.run.page.SettingLine;
import offpeak.server.scenario.Revision;
import offpeak.server.web.Figures;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * One setting, or one fact of the scenario, in each run of a comparison.
 *
 * @param values in words and in the order of the runs; empty where it does not apply
 */
@Schema(name = "ComparedSetting")
public record SettingRow(String group, String label, boolean differs, List<String> values) {

  static List<SettingRow> all(Comparison comparison) {
    List<SettingRow> rows = new ArrayList<>(of(comparison, "The run", SettingLine::of));
    rows.addAll(of(comparison, "The scenario", run -> facts(run.revision)));
    return rows;
  }

  private static List<SettingRow> of(
      Comparison comparison, String group, Function<Run, List<SettingLine>> linesOf) {
    List<Map<String, String>> columns =
        comparison.runs().stream().map(linesOf).map(SettingRow::byLabel).toList();
    // The fullest column gives the order.
    return columns.stream()
        .sorted(Comparator.comparingInt(column -> -column.size()))
        .flatMap(column -> column.keySet().stream())
        .distinct()
        .map(label -> row(group, label, columns))
        .toList();
  }

  private static SettingRow row(String group, String label, List<Map<String, String>> columns) {
    List<String> values = columns.stream().map(column -> column.getOrDefault(label, "")).toList();
    return new SettingRow(group, label, values.stream().distinct().count() > 1, values);
  }

  private static Map<String, String> byLabel(List<SettingLine> lines) {
    Map<String, String> values = new LinkedHashMap<>();
    lines.forEach(line -> values.put(line.label(), line.value()));
    return values;
  }

  private static List<SettingLine> facts(Revision revision) {
    String day =
        "%s of %s"
            .formatted(
                Figures.counted(revision.slots, "slot"),
                Figures.counted(revision.slotMinutes, "minute"));
    return List.of(
        new SettingLine("Name", revision.scenario.name),
        new SettingLine("Revision", String.valueOf(revision.number)),
        new SettingLine("Cells", Figures.whole(revision.cells)),
        new SettingLine("People", Figures.whole(revision.people)),
        new SettingLine("Revenue a day", Figures.money(revision.revenue, revision.currency)),
        new SettingLine("Day", day),
        new SettingLine("Time zone", revision.timezone),
        new SettingLine("Objective", Figures.capitalised(revision.objective.id())));
  }
}
