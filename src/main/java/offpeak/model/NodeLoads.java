package offpeak.model;

import java.util.Arrays;

/** Each node's users, background included, over simulated days. It owns its arrays. */
public record NodeLoads(double[] mean, double[] p05, double[] p95) {

  public Spread at(int node) {
    return new Spread(mean[node], p05[node], p95[node]);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof NodeLoads loads
        && Arrays.equals(mean, loads.mean)
        && Arrays.equals(p05, loads.p05)
        && Arrays.equals(p95, loads.p95);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(mean);
  }
}
