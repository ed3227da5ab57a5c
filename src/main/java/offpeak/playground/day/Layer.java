package offpeak.playground.day;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.playground.Range;
import org.jspecify.annotations.Nullable;

/**
 * One class's part of a painted schedule.
 *
 * @param percent the discount in percent of the list price: cell by cell, a value for each slot
 */
public record Layer(String application, String contract, List<Double> percent) {
  private static final Range PERCENT = new Range(0, Limits.MAGNITUDE, 1);

  static List<Layer> of(Network network, int[] classes, Schedule schedule) {
    return Arrays.stream(classes)
        .mapToObj(
            klass ->
                new Layer(
                    network.applicationOf(klass).id(),
                    network.contractOf(klass).id(),
                    IntStream.range(0, network.nodes())
                        .mapToObj(node -> schedule.percent(network, klass, node))
                        .toList()))
        .toList();
  }

  /** A class without a layer gets no discount. */
  static Schedule schedule(Network network, List<Layer> layers) {
    double[][] discounts = Schedule.none(network).toArray();
    boolean[] painted = new boolean[network.classes()];
    for (Layer layer : layers) {
      try {
        int klass = requireClass(network, layer);
        if (painted[klass]) {
          throw new BadInputException(network.className(klass) + " is listed twice");
        }
        painted[klass] = true;
        discounts[klass] = layer.money(network, klass);
      } catch (BadInputException e) {
        throw e.at("schedule");
      }
    }
    return new Schedule(discounts);
  }

  private static int requireClass(Network network, @Nullable Layer layer) {
    if (layer == null || layer.percent == null || layer.percent.size() != network.nodes()) {
      throw new BadInputException(
          "each class needs a percent for each of the %s cell-slots".formatted(network.nodes()));
    }
    int klass = network.requireClass(layer.application, layer.contract);
    if (network.listPrice(klass) == 0) {
      throw new BadInputException(network.className(klass) + " has no list price to discount");
    }
    return klass;
  }

  private double[] money(Network network, int klass) {
    double[] money = new double[network.nodes()];
    for (int node = 0; node < money.length; node++) {
      Double value = percent.get(node);
      PERCENT.require(value == null ? Double.NaN : value, "a percent");
      money[node] = network.listPrice(klass) * percent.get(node) / 100;
    }
    return money;
  }
}
