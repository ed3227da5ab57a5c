package offpeak.pilot;

import java.util.Locale;

/** The part of the treated cells' load that an effect speaks of. */
public enum Scope {
  DISCOUNTED("Discounted hours"),
  OTHER("Other hours"),
  BUSY_HOUR("Busy hour"),
  DAY("Whole day");

  private final String label;

  Scope(String label) {
    this.label = label;
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }
}
