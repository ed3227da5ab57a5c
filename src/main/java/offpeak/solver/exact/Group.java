package offpeak.solver.exact;

import offpeak.model.Customers;
import offpeak.model.Scenario;

/**
 * The demands of some classes as choices over the network's nodes, with each option's worth.
 *
 * <p>Demands are ordered by class, then by their first cell, so that those who meet at a node are
 * near each other in memory. Worth is ρ/α less the demand's best, in whole units. Sums of it are
 * exact, so ties are ties and no search can circle on a rounding error.
 */
final class Group {
  private static final double FINEST_UNITS = 1e9;

  /** Leaves prices, which are sums of worth along chains, well within {@link Market#BEYOND}. */
  private static final double LONGEST_CHAIN = 0x1p56;

  final int[] classes;
  final Choices choices;
  final long[] worth;

  /** The units of worth in one unit of money. */
  final double units;

  /** The demands of {@code classes[k]} are {@code firstDemand[k]} up to the next. */
  final int[] firstDemand;

  private final Customers customers;

  /** Starts from the baseline. The parent's users are one for each option of the scenario. */
  Group(Scenario scenario, int[] classes, int[] scenarioUsers) {
    this.customers = scenario.customers();
    this.classes = classes;
    this.firstDemand = new int[classes.length + 1];
    int[] order = order(scenario);
    int[] firstOption = new int[order.length + 1];
    for (int demand = 0; demand < order.length; demand++) {
      int options = customers.firstOption(order[demand] + 1) - customers.firstOption(order[demand]);
      firstOption[demand + 1] = firstOption[demand] + options;
    }
    int options = firstOption[order.length];
    int[] nodes = Choices.sameNodes(scenario.network().nodes());
    Choices.Parent parent = new Choices.Parent(nodes, new int[options], scenarioUsers);
    this.choices =
        new Choices(firstOption, new int[order.length], new int[options], new int[options], parent);
    this.worth = new long[options];
    this.units = units(order);
    for (int demand = 0; demand < order.length; demand++) {
      copy(order[demand], demand);
    }
    new Market(choices, worth, new long[choices.nodes]).respond();
  }

  /** A counting sort of the scenario's demands; those without requests are left out. */
  private int[] order(Scenario scenario) {
    int cells = scenario.network().cells().size();
    int[] position = new int[scenario.network().classes()];
    for (int k = 0; k < classes.length; k++) {
      position[classes[k]] = k + 1;
    }
    int[] bucket = new int[customers.demands()];
    int[] start = new int[(classes.length + 1) * cells + 1];
    for (int demand = 0; demand < bucket.length; demand++) {
      bucket[demand] = bucketOf(demand, position, cells, scenario.network().slots());
      start[bucket[demand] + 1]++;
    }
    start[cells] = 0;
    for (int b = cells + 1; b < start.length; b++) {
      start[b] += start[b - 1];
    }
    for (int k = 0; k <= classes.length; k++) {
      firstDemand[k] = start[(k + 1) * cells];
    }
    int[] order = new int[firstDemand[classes.length]];
    for (int demand = 0; demand < bucket.length; demand++) {
      if (bucket[demand] >= cells) {
        order[start[bucket[demand]]++] = demand;
      }
    }
    return order;
  }

  private int bucketOf(int demand, int[] position, int cells, int slots) {
    return customers.requests(demand) == 0
        ? 0
        : position[customers.klass(demand)] * cells
            + customers.node(customers.firstOption(demand)) / slots;
  }

  /** A power of ten, so that decimal preferences stay exact. */
  private double units(int[] order) {
    double widest = 0;
    double sum = 0;
    for (int demand : order) {
      double range = range(demand);
      widest = Math.max(widest, range);
      sum += range;
    }
    double chain = Math.min(sum, widest * choices.nodes);
    double fitting = FINEST_UNITS;
    while (chain * fitting > LONGEST_CHAIN) {
      fitting /= 10;
    }
    return fitting;
  }

  private double range(int source) {
    double least = Double.POSITIVE_INFINITY;
    int end = customers.firstOption(source + 1);
    for (int option = customers.firstOption(source); option < end; option++) {
      least = Math.min(least, customers.preference(option));
    }
    return (bestPreference(source) - least) / customers.sensitivity(source);
  }

  private double bestPreference(int source) {
    double best = Double.NEGATIVE_INFINITY;
    int end = customers.firstOption(source + 1);
    for (int option = customers.firstOption(source); option < end; option++) {
      best = Math.max(best, customers.preference(option));
    }
    return best;
  }

  private void copy(int source, int demand) {
    int count = customers.count(customers.customer(source));
    double best = bestPreference(source);
    double scale = units / customers.sensitivity(source);
    int first = choices.firstOption[demand];
    int shift = customers.firstOption(source) - first;
    choices.count[demand] = count;
    for (int option = first; option < choices.firstOption[demand + 1]; option++) {
      choices.parent.option()[option] = option + shift;
      choices.node[option] = customers.node(option + shift);
      choices.users[option] = option - first < customers.requests(source) ? count : 0;
      worth[option] = (long) Math.rint((customers.preference(option + shift) - best) * scale);
    }
  }
}
