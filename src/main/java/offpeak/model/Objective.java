package offpeak.model;

import java.util.Locale;

/** What the operator maximises. */
public enum Objective {
  /** The sum of contract weight × users × satisfaction. */
  SATISFACTION,
  /** Minus the sum of squared loads. */
  BALANCE;

  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Objective of(String id) {
    for (Objective objective : values()) {
      if (objective.id().equals(id)) {
        return objective;
      }
    }
    throw new BadInputException("objective must be satisfaction or balance, but is \"" + id + "\"");
  }
}
