package offpeak.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A radio cell, or a zone of cells.
 *
 * @param capacity the users that it can serve in one slot
 * @param threshold the users that it serves with no loss of satisfaction
 * @param capacityOrigin how the capacity came to be known
 * @param members the ids of a zone's real cells; none for a real cell
 */
public record Cell(
    String id,
    int capacity,
    int threshold,
    @Nullable Double lat,
    @Nullable Double lon,
    Origin capacityOrigin,
    List<String> members) {

  public Cell {
    Checks.id(id, "a cell");
    String cell = Wording.named("cell", id);
    Checks.within(capacity, 1, Limits.USERS_AT_NODE, cell + ": capacity");
    Checks.within(threshold, 0, capacity, cell + ": threshold");
    if ((lat == null) != (lon == null)) {
      throw new BadInputException(cell + ": give both lat and lon, or neither");
    }
    if (lat != null && lon != null) {
      Checks.within(lat, -90, 90, cell + ": lat");
      Checks.within(lon, -180, 180, cell + ": lon");
    }
    members.forEach(member -> Checks.id(member, "a member of " + cell));
    members = List.copyOf(members);
  }

  public Cell(
      String id,
      int capacity,
      int threshold,
      @Nullable Double lat,
      @Nullable Double lon,
      boolean estimated) {
    this(id, capacity, threshold, lat, lon, estimated ? Origin.GUESSED : Origin.GIVEN, List.of());
  }

  public Cell(String id, int capacity, int threshold) {
    this(id, capacity, threshold, null, null, false);
  }

  /** Whether an import guessed the capacity from the load. */
  public boolean estimated() {
    return capacityOrigin == Origin.GUESSED;
  }

  /** The cells that operations know: a zone's members, or else this one. */
  public List<String> realCells() {
    return members.isEmpty() ? List.of(id) : members;
  }

  public Cell withCapacity(int users, int withoutLoss, Origin origin) {
    return new Cell(id, users, withoutLoss, lat, lon, origin, members);
  }

  public Cell withMembers(List<String> others) {
    return new Cell(id, capacity, threshold, lat, lon, capacityOrigin, others);
  }

  /** The paper's threshold: 0.32 of the capacity, rounded half up. */
  public static int usualThreshold(int capacity) {
    return (int) ((32L * capacity + 50) / 100);
  }
}
