package offpeak.model;

import java.util.Locale;

/** How a value of a scenario came to be known. */
public enum Origin {
  /** Read from counters or from a pilot. */
  MEASURED,
  /** Measured under lighter load, and carried on along a line. */
  EXTRAPOLATED,
  /** Stated by the operator. */
  GIVEN,
  /** Made up by Offpeak, for want of anything better. */
  GUESSED;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Origin of(String id) {
    for (Origin origin : values()) {
      if (origin.id().equals(id)) {
        return origin;
      }
    }
    throw new BadInputException(
        "unknown origin \"" + id + "\"; use one of measured, extrapolated, given, guessed");
  }
}
