package offpeak.playground.day;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.simulation.Response;
import org.jspecify.annotations.Nullable;

/**
 * Why one customer, exactly as described, chooses as they do under a schedule.
 *
 * @param trajectory a cell id for each slot
 * @param competes whether the demands share slots, so that they are settled together
 */
public record Explanation(
    String id,
    String contract,
    int count,
    List<String> trajectory,
    boolean competes,
    List<Demand> demands) {

  /** The customer takes the {@code requests} options with the highest utility. */
  public record Demand(
      String application, int requests, double sensitivity, List<Option> options) {}

  /**
   * An allowed slot.
   *
   * @param utility preference + sensitivity × the discount as it is felt
   * @param neededPercent for a slot that is not taken, the discount past which it would be
   */
  public record Option(
      int slot,
      double preference,
      double discount,
      double percent,
      double utility,
      boolean takenWithout,
      boolean takenWith,
      @Nullable Double neededPercent) {}

  public static Explanation of(Scenario scenario, Schedule schedule, int customer) {
    Customers customers = scenario.customers();
    Network network = scenario.network();
    Choice choice =
        new Choice(
            scenario,
            schedule,
            Response.optionsOf(scenario, Schedule.none(network), customer),
            Response.optionsOf(scenario, schedule.felt(network), customer));
    return new Explanation(
        customers.id(customer),
        network.contracts().get(customers.contract(customer)).id(),
        customers.count(customer),
        customers.get(network, customer).trajectory(),
        customers.competes(customer),
        IntStream.range(customers.firstDemand(customer), customers.firstDemand(customer + 1))
            .mapToObj(choice::demand)
            .toList());
  }

  private static final class Choice {
    private final Network network;
    private final Customers customers;
    private final Schedule schedule;
    private final int[] without;
    private final int[] with;

    Choice(Scenario scenario, Schedule schedule, int[] without, int[] with) {
      this.network = scenario.network();
      this.customers = scenario.customers();
      this.schedule = schedule;
      this.without = without;
      this.with = with;
    }

    Demand demand(int demand) {
      return new Demand(
          network.applicationOf(customers.klass(demand)).id(),
          customers.requests(demand),
          customers.sensitivity(demand),
          options(demand).mapToObj(option -> option(demand, option)).toList());
    }

    private Option option(int demand, int option) {
      int klass = customers.klass(demand);
      int node = customers.node(option);
      return new Option(
          customers.slot(option),
          customers.preference(option),
          schedule.discount(klass, node),
          schedule.percent(network, klass, node),
          utility(demand, option),
          holds(without, option),
          holds(with, option),
          neededPercent(demand, option));
    }

    /** What lifts an option to the weakest one taken. Competing demands have no such threshold. */
    private @Nullable Double neededPercent(int demand, int option) {
      if (holds(with, option)
          || customers.requests(demand) == 0
          || customers.competes(customers.customer(demand))) {
        return null;
      }
      double weakest =
          options(demand)
              .filter(other -> holds(with, other))
              .mapToDouble(other -> utility(demand, other))
              .min()
              .orElseThrow();
      double money = (weakest - customers.preference(option)) / customers.sensitivity(demand);
      double price = network.listPrice(customers.klass(demand));
      double needed = network.behaviour().feltAs(money, price);
      return Double.isFinite(needed) ? 100 * needed / price : null;
    }

    private double utility(int demand, int option) {
      double discount = schedule.discount(customers.klass(demand), customers.node(option));
      double felt = network.behaviour().felt(discount, network.listPrice(customers.klass(demand)));
      return customers.preference(option) + customers.sensitivity(demand) * felt;
    }

    private IntStream options(int demand) {
      return IntStream.range(customers.firstOption(demand), customers.firstOption(demand + 1));
    }

    private static boolean holds(int[] options, int option) {
      return Arrays.binarySearch(options, option) >= 0;
    }
  }
}
