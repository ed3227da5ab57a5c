package offpeak.solver.paper;

/**
 * What a change of loads is worth. Overload ranks before the objective, which takes the place of
 * the paper's large constant M.
 *
 * @param relief the overload that the change removes
 */
public record Gain(int relief, double objective) implements Comparable<Gain> {
  /** A smaller rise of the objective is rounding, or not worth a discount. */
  private static final double NEGLIGIBLE = 1e-7;

  private static final double RELATIVE_ROUNDING = 1e-12;

  /** The sum of two gains; 0 where they cancel but for rounding. */
  Gain plus(Gain other) {
    double sum = objective + other.objective;
    boolean cancels = Math.abs(sum) <= RELATIVE_ROUNDING * Math.abs(objective);
    return new Gain(relief + other.relief, cancels ? 0 : sum);
  }

  Gain reversed() {
    return new Gain(-relief, 0 - objective);
  }

  boolean improves() {
    return relief > 0 || (relief == 0 && objective > NEGLIGIBLE);
  }

  @Override
  public int compareTo(Gain other) {
    return relief != other.relief
        ? Integer.compare(relief, other.relief)
        : Double.compare(objective, other.objective);
  }
}
