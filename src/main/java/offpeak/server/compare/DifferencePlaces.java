package offpeak.server.compare;

import java.util.List;
import java.util.Objects;
import offpeak.model.Checks;
import org.jspecify.annotations.Nullable;

/**
 * What differs between a run and the baseline in one slot, in the cells that have coordinates.
 *
 * @param largest the largest difference either way, in any slot
 */
public record DifferencePlaces(
    int slot, List<String> times, double largest, List<PlacedDifference> cells) {

  /** The difference is the other run's value less the baseline's. */
  public record PlacedDifference(
      String id, double lat, double lon, double baseline, double other, double difference) {
    static PlacedDifference of(Contrast.Row row, int slot) {
      return new PlacedDifference(
          row.cell().id(),
          Objects.requireNonNull(row.cell().lat()),
          Objects.requireNonNull(row.cell().lon()),
          row.baseline()[slot],
          row.other()[slot],
          row.difference(slot));
    }
  }

  /** Without a slot, it shows the one that differs most. */
  static DifferencePlaces of(Contrast contrast, @Nullable Integer asked) {
    int slot = asked == null ? contrast.livelySlot() : asked;
    int slots = contrast.times().size();
    if (slots > 0) {
      Checks.within(slot, 0, slots - 1, "slot");
    }
    return new DifferencePlaces(
        slot,
        contrast.times(),
        contrast.largest(),
        contrast.rows().stream()
            .filter(row -> row.cell().lat() != null)
            .map(row -> PlacedDifference.of(row, slot))
            .toList());
  }
}
