package offpeak.intake.cells;

import org.jspecify.annotations.Nullable;

/** What the files say of a cell. What they do not say is null. */
record CellFacts(
    @Nullable Integer capacity, @Nullable Integer threshold, @Nullable Position position) {
  static final CellFacts NONE = new CellFacts(null, null, null);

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
