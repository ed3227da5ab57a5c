package offpeak.bench.server;

import java.util.ArrayList;
import java.util.List;

/** Durations in seconds, which several threads may add to. */
final class Times {
  /** Something to time. */
  interface Step {
    void run() throws Exception;
  }

  private final List<Double> seconds = new ArrayList<>();

  static double of(Step step) throws Exception {
    long started = System.nanoTime();
    step.run();
    return (System.nanoTime() - started) / 1e9;
  }

  synchronized void add(double duration) {
    seconds.add(duration);
  }

  synchronized int count() {
    return seconds.size();
  }

  double median() {
    return quantile(0.5);
  }

  /** By nearest rank; NaN if there are none. */
  synchronized double quantile(double share) {
    seconds.sort(null);
    int rank = (int) Math.ceil(share * seconds.size());
    return seconds.isEmpty() ? Double.NaN : seconds.get(Math.max(0, rank - 1));
  }
}
