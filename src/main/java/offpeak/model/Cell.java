package offpeak.model;

import org.jspecify.annotations.Nullable;

/**
 * A radio cell, or a zone of cells.
 *
 * @param capacity the users that it can serve in one slot
 * @param threshold the users that it serves with no loss of satisfaction
 * @param estimated whether an import guessed the capacity from the load
 */
public record Cell(
    String id,
    int capacity,
    int threshold,
    @Nullable Double lat,
    @Nullable Double lon,
    boolean estimated) {

  public Cell {
    Checks.id(id, "a cell");
    String cell = Checks.named("cell", id);
    Checks.within(capacity, 1, Limits.USERS_AT_NODE, cell + ": capacity");
    Checks.within(threshold, 0, capacity, cell + ": threshold");
    if ((lat == null) != (lon == null)) {
      throw new BadInputException(cell + ": give both lat and lon, or neither");
    }
    if (lat != null && lon != null) {
      Checks.within(lat, -90, 90, cell + ": lat");
      Checks.within(lon, -180, 180, cell + ": lon");
    }
  }

  public Cell(String id, int capacity, int threshold) {
    this(id, capacity, threshold, null, null, false);
  }

  /** The paper's threshold: 0.32 of the capacity, rounded half up. */
  public static int usualThreshold(int capacity) {
    return (int) ((32L * capacity + 50) / 100);
  }
}
