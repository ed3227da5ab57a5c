package offpeak.model;

import java.util.Locale;

/** What a method with a ladder makes as large as it can, within the budget. */
public enum Aim {
  RELIEF,
  /** The value of relief, less the net cost. */
  PROFIT;

  public static Aim of(String id) {
    for (Aim aim : values()) {
      if (aim.toString().equalsIgnoreCase(id.strip())) {
        return aim;
      }
    }
    throw new BadInputException("unknown aim \"" + id + "\"; use relief or profit");
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
