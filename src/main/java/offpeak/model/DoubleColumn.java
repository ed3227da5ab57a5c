package offpeak.model;

/** The same as {@link IntColumn}, for doubles that need not be read back. */
final class DoubleColumn {
  private final Pages<double[]> pages = new Pages<>();
  private double[] last = new double[0];
  private int size;

  void add(double value) {
    if (Pages.offset(size) == 0) {
      last = pages.add(new double[Pages.LENGTH]);
    }
    last[Pages.offset(size++)] = value;
  }

  double[] handOver() {
    return pages.drainTo(new double[size], size);
  }
}
