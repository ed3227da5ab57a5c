package offpeak.intake.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Origin;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Groups cells into zones by their coordinates. */
final class Zones {
  private Zones() {}

  /** The zones from north to south, then each cell without coordinates by itself. */
  static List<CellPlan.Group> of(List<CellPlan.Group> cells, int zones, Notes notes, Work work) {
    List<CellPlan.Group> placed =
        cells.stream().filter(cell -> cell.facts().position() != null).toList();
    List<CellPlan.Group> unplaced =
        cells.stream().filter(cell -> cell.facts().position() == null).toList();
    if (placed.isEmpty()) {
      throw new BadInputException(
          "zones need coordinates, and no cell of the records has any; give lat and lon columns, or"
              + " a cell list (--cells) with the same ids");
    }
    int[] cluster =
        KMeans.clusters(placed.stream().map(Zones::point).toArray(double[][]::new), zones, work);
    List<List<CellPlan.Group>> members =
        new ArrayList<>(
            IntStream.range(0, cluster.length)
                .boxed()
                .collect(
                    Collectors.groupingBy(
                        cell -> cluster[cell],
                        TreeMap::new,
                        Collectors.mapping(placed::get, Collectors.toList())))
                .values());
    members.sort(Comparator.comparingDouble(zone -> -centre(zone).lat()));
    String prefix = unplaced.stream().anyMatch(cell -> cell.id().matches("Z\\d+")) ? "Zone " : "Z";
    String form = prefix + "%0" + Math.max(2, Integer.toString(members.size()).length()) + "d";
    List<CellPlan.Group> groups = new ArrayList<>();
    members.forEach(
        zone -> groups.add(merge(String.format(Locale.ROOT, form, groups.size() + 1), zone)));
    notes.assumed(
        "%s were grouped into %s by their coordinates."
            .formatted(Words.count(placed.size(), "cell"), Words.count(groups.size(), "zone")));
    if (groups.size() < zones) {
      notes.warn(
          "The cells stand in only %s, so there are fewer zones than were asked for."
              .formatted(Words.count(groups.size(), "place")));
    }
    if (!unplaced.isEmpty()) {
      notes.warn(
          "%s without coordinates stayed outside the zones: %s."
              .formatted(
                  Words.count(unplaced.size(), "cell"),
                  Words.some(unplaced.stream().map(CellPlan.Group::id).toList())));
    }
    groups.addAll(unplaced);
    return groups;
  }

  private static CellPlan.Group merge(String id, List<CellPlan.Group> cells) {
    Integer capacity = sum(cells, CellFacts::capacity);
    CellFacts facts =
        new CellFacts(
            capacity,
            capacity == null ? null : sum(cells, CellFacts::threshold),
            centre(cells),
            origin(cells));
    return new CellPlan.Group(
        id,
        facts,
        cells.stream().flatMapToInt(cell -> Arrays.stream(cell.members())).toArray(),
        true);
  }

  /** A sum of capacities is as sure as the least sure of them. */
  private static Origin origin(List<CellPlan.Group> cells) {
    return Stream.of(Origin.EXTRAPOLATED, Origin.MEASURED)
        .filter(origin -> cells.stream().anyMatch(cell -> cell.facts().origin() == origin))
        .findFirst()
        .orElse(Origin.GIVEN);
  }

  /** The sum over all cells, or null if one of them lacks the figure. */
  private static @Nullable Integer sum(
      List<CellPlan.Group> cells, Function<CellFacts, @Nullable Integer> figure) {
    long sum = 0;
    for (CellPlan.Group cell : cells) {
      Integer own = figure.apply(cell.facts());
      if (own == null) {
        return null;
      }
      sum += own;
    }
    return (int) Math.min(sum, Limits.USERS_AT_NODE);
  }

  private static Position centre(List<CellPlan.Group> cells) {
    double[] sum = new double[3];
    cells.stream()
        .map(Zones::point)
        .forEach(point -> Arrays.setAll(sum, axis -> sum[axis] + point[axis]));
    return Position.of(sum);
  }

  private static double[] point(CellPlan.Group cell) {
    return Objects.requireNonNull(cell.facts().position()).toPoint();
  }
}
