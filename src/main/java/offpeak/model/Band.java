package offpeak.model;

/** The paper's five bands of satisfaction, worst first. */
public enum Band implements Keyword {
  CRITICAL(0.3),
  POOR(Satisfaction.POOR),
  FAIR(0.9),
  GOOD(0.99),
  FULL(Double.POSITIVE_INFINITY);

  private static final Band[] WORST_FIRST = values();

  private final double below;

  Band(double below) {
    this.below = below;
  }

  @Override
  public String id() {
    return Keyword.super.id();
  }

  public static Band of(double satisfaction) {
    for (Band band : WORST_FIRST) {
      if (satisfaction < band.below) {
        return band;
      }
    }
    return FULL;
  }

  /** From 0, for the worst: its place among a {@link Service}'s bands. */
  @SuppressWarnings("EnumOrdinal") // The order is the bands' meaning.
  public int rank() {
    return ordinal();
  }

  /** The satisfaction at which the next band starts. */
  public double below() {
    return below;
  }
}
