package offpeak.solver.search;

/**
 * How an {@link Annealing} settles, as the share of its rounds that is done goes from 0 to 1.
 *
 * @param heat at first, a lever sees the price of money times a random factor of up to e^±heat
 * @param lastMemory the rounds that the curves remember in the end, as a share of all rounds
 * @param firstMoved the share of the levers that move in the first round
 * @param lastMoved the same in the last round
 */
public record Cooling(double heat, double lastMemory, double firstMoved, double lastMoved) {
  /** For a few levers and a few rounds. */
  public static final Cooling QUICK = new Cooling(0, 0.4, 0.5, 0.3);

  private static final double COLD_FROM = 0.85;
  private static final double MOST_HEAT = 2;

  /** With this many options a lever, the luck of a day gives half of the heat that is needed. */
  private static final double HALF_HEATED_BY_LUCK = 40;

  /** For noisy preferences: a lever's curve changes slowly with the others, so old days count. */
  public static Cooling smooth(double optionsPerLever) {
    double heat = MOST_HEAT * optionsPerLever / (optionsPerLever + HALF_HEATED_BY_LUCK);
    return new Cooling(heat, 0.9, 0.55, 0.35);
  }

  /** For exact preferences: one step of a lever can undo another's, so few move at a time. */
  public static Cooling sharp(boolean allDaysAlike) {
    return allDaysAlike ? new Cooling(0.9, 0, 0.15, 0.02) : new Cooling(0.3, 0.1, 0.2, 0.08);
  }

  double heatAt(double done) {
    return heat * Math.max(0, 1 - done / COLD_FROM);
  }

  double memoryAt(double done, int rounds) {
    return 1 + lastMemory * rounds * done * done * done;
  }

  double movedAt(double done) {
    return firstMoved + done * (lastMoved - firstMoved);
  }
}
