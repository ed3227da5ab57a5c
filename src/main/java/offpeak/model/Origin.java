package offpeak.model;

/** How a value of a scenario came to be known. */
public enum Origin implements Keyword {
  /** Read from counters or from a pilot. */
  MEASURED,
  /** Measured under lighter load, and carried on along a line. */
  EXTRAPOLATED,
  /** Stated by the operator. */
  GIVEN,
  /** Made up by Offpeak, for want of anything better. */
  GUESSED;

  public static Origin of(String id) {
    return Keyword.of(values(), id, "origin");
  }
}
