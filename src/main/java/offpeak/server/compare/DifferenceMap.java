package offpeak.server.compare;

import java.util.List;
import java.util.stream.IntStream;

/**
 * A page of the map of what differs between a run and the baseline; the cells that differ most come
 * first.
 *
 * @param obstacle why the runs cannot be mapped; else empty
 * @param first the number of cells before this page
 * @param total the cells that both runs have
 * @param differing those of them with any difference
 * @param unmatched the cells that only one of the runs has
 * @param largest the largest difference either way, on any page
 */
public record DifferenceMap(
    String obstacle,
    List<String> times,
    int page,
    int first,
    int total,
    long differing,
    int unmatched,
    double largest,
    List<CellDifference> cells) {

  /** A number for each slot. The difference is the other run's value less the baseline's. */
  public record CellDifference(String id, double[] baseline, double[] other, double[] difference) {
    static CellDifference of(Contrast.Row row) {
      double[] difference =
          IntStream.range(0, row.baseline().length).mapToDouble(row::difference).toArray();
      return new CellDifference(row.cell().id(), row.baseline(), row.other(), difference);
    }
  }

  static DifferenceMap of(Contrast contrast, int askedPage, int pageSize) {
    List<Contrast.Row> rows = contrast.rows();
    int page = Math.max(1, Math.min(askedPage, (rows.size() - 1) / pageSize + 1));
    int first = (page - 1) * pageSize;
    return new DifferenceMap(
        contrast.obstacle(),
        contrast.times(),
        page,
        first,
        rows.size(),
        rows.stream().filter(row -> row.total() > 0).count(),
        contrast.unmatched(),
        contrast.largest(),
        rows.stream().skip(first).limit(pageSize).map(CellDifference::of).toList());
  }
}
