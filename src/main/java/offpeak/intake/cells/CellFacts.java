package offpeak.intake.cells;

import offpeak.model.Origin;
import org.jspecify.annotations.Nullable;

/** What the files say of a cell. What they do not say is null; the origin is the capacity's. */
record CellFacts(
    @Nullable Integer capacity,
    @Nullable Integer threshold,
    @Nullable Position position,
    Origin origin) {
  static final CellFacts NONE = new CellFacts(null, null, null);

  /** Facts that a file states. */
  CellFacts(@Nullable Integer capacity, @Nullable Integer threshold, @Nullable Position position) {
    this(capacity, threshold, position, Origin.GIVEN);
  }

  /** These facts with a capacity from counters, unless they have one. */
  CellFacts orDerived(int users, Origin derived) {
    return capacity != null
        ? this
        : new CellFacts(
            users, threshold == null ? null : Math.min(threshold, users), position, derived);
  }

  /** These facts, and those of {@code others} where these are silent. */
  CellFacts or(CellFacts others) {
    return new CellFacts(
        capacity == null ? others.capacity : capacity,
        threshold == null && (capacity == null || capacity.equals(others.capacity))
            ? others.threshold
            : threshold,
        position == null ? others.position : position);
  }

  boolean contradicts(CellFacts others) {
    return differ(capacity, others.capacity)
        || differ(threshold, others.threshold)
        || differ(position, others.position);
  }

  private static boolean differ(@Nullable Object one, @Nullable Object other) {
    return one != null && other != null && !one.equals(other);
  }
}
