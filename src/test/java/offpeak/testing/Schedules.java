package offpeak.testing;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import offpeak.model.Network;
import offpeak.model.Schedule;

/** Schedules for tests. */
public final class Schedules {
  private Schedules() {}

  /** Discounts of 0 to 1.5 in steps of a half, which often tie with coarse preferences. */
  public static Schedule random(Network network, long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[][] discounts = new double[network.classes()][network.nodes()];
    for (double[] ofClass : discounts) {
      Arrays.setAll(ofClass, node -> random.nextInt(4) / 2.0);
    }
    return new Schedule(discounts);
  }

  /** The same percentage for all classes at each node. */
  public static Schedule ofPercent(Network network, IntToDoubleFunction percentAtNode) {
    double[][] discounts = new double[network.classes()][network.nodes()];
    for (int klass = 0; klass < discounts.length; klass++) {
      double price = network.listPrice(klass);
      Arrays.setAll(discounts[klass], node -> percentAtNode.applyAsDouble(node) * price / 100);
    }
    return new Schedule(discounts);
  }
}
