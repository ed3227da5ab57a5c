package offpeak.model;

/** How content a user is with the load of their cell. */
public final class Satisfaction {
  /** A user under this satisfaction is poorly served. */
  public static final double POOR = 0.7;

  private Satisfaction() {}

  /** The satisfaction of a class's users when a cell holds {@code users} of all classes. */
  public static double of(Network network, int klass, Cell cell, double users) {
    int threshold = network.applicationOf(klass).realtime() ? 0 : cell.threshold();
    return 1 - network.contractOf(klass).lambda() * strain(cell.capacity(), threshold, users);
  }

  /**
   * The loss of satisfaction per unit of λ. It is convex in {@code users}: past the capacity it
   * goes on in a straight line, so it is not bounded.
   */
  public static double strain(int capacity, int threshold, double users) {
    if (users <= capacity) {
      // StrictMath gives the same bits on every machine, so that results can be made again.
      return users <= threshold ? 0 : StrictMath.exp(-2.0 * capacity / (users - threshold));
    }
    double full = strain(capacity, threshold, capacity);
    return full + (users - capacity) * (full - strain(capacity, threshold, capacity - 1));
  }

  /** The satisfaction as pages show it. */
  public static double clamped(double satisfaction) {
    return Math.max(0, Math.min(1, satisfaction));
  }
}
