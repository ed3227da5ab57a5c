package offpeak.intake.records;

import offpeak.model.CustomersBuilder;

/** How far a request may move in a day, and how much less a slot at a distance is liked. */
public final class Reach {
  /** What lies before the first slot and after the last, unless the day wraps. */
  public static final int NO_SLOT = -1;

  private final int slots;
  private final boolean wrap;
  private final double[] preferences;

  Reach(int slots, int shift, Terms terms) {
    this.slots = slots;
    this.wrap = terms.wrap();
    this.preferences = new double[shift + 1];
    preferences[0] = Defaults.USED;
    for (int distance = 1; distance <= shift; distance++) {
      preferences[distance] = Defaults.USED - StrictMath.pow(distance, terms.shiftExponent());
    }
  }

  /** The most slots that a request may move. */
  public int farthest() {
    return preferences.length - 1;
  }

  /** The slot that is some slots later, or earlier if they are negative; or {@link #NO_SLOT}. */
  public int after(int slot, int steps) {
    int other = slot + steps;
    return other >= 0 && other < slots ? other : wrap ? Math.floorMod(other, slots) : NO_SLOT;
  }

  /** The preference for a slot this far from the request. */
  public double preferenceAt(int distance) {
    return distance <= farthest() ? preferences[distance] : CustomersBuilder.RULED_OUT;
  }

  /** The preferences of someone whose only request is in a slot. */
  public double[] preferencesAround(int own) {
    double[] around = new double[slots];
    for (int slot = 0; slot < slots; slot++) {
      int apart = Math.abs(slot - own);
      around[slot] = preferenceAt(wrap ? Math.min(apart, slots - apart) : apart);
    }
    return around;
  }
}
