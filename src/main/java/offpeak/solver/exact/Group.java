package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.model.Customers;
import offpeak.model.Network;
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

  /** The place of a demand of another class, or of one without requests. */
  private static final int LEFT_OUT = -1;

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
    int[] place = places(scenario.network());
    int demands = firstDemand[classes.length];
    int[] firstOption = new int[demands + 1];
    double chain = measure(place, firstOption, scenario.network().nodes());
    int options = firstOption[demands];
    int[] nodes = Choices.sameNodes(scenario.network().nodes());
    Choices.Parent parent = new Choices.Parent(nodes, new int[options], scenarioUsers);
    this.choices =
        new Choices(firstOption, new int[demands], new int[options], new int[options], parent);
    this.worth = new long[options];
    this.units = unitsFor(chain);
    // Reading in the scenario's order and writing to each cell's run misses the cache least.
    for (int source = 0; source < place.length; source++) {
      if (place[source] != LEFT_OUT) {
        copy(source, place[source]);
      }
    }
  }

  /** Where each demand of the scenario goes, by a counting sort. */
  private int[] places(Network network) {
    int cells = network.cells().size();
    int[] firstBucket = new int[network.classes()];
    Arrays.fill(firstBucket, LEFT_OUT);
    for (int k = 0; k < classes.length; k++) {
      firstBucket[classes[k]] = k * cells;
    }
    int[] place = new int[customers.demands()];
    int[] start = new int[classes.length * cells + 1];
    for (int source = 0; source < place.length; source++) {
      place[source] = countInBucket(source, firstBucket, network.slots(), start);
    }
    for (int bucket = 1; bucket < start.length; bucket++) {
      start[bucket] += start[bucket - 1];
    }
    for (int k = 0; k <= classes.length; k++) {
      firstDemand[k] = start[k * cells];
    }
    for (int source = 0; source < place.length; source++) {
      place[source] = place[source] == LEFT_OUT ? LEFT_OUT : start[place[source]]++;
    }
    return place;
  }

  private int countInBucket(int source, int[] firstBucket, int slots, int[] start) {
    int first = firstBucket[customers.klass(source)];
    if (first == LEFT_OUT || customers.requests(source) == 0) {
      return LEFT_OUT;
    }
    int bucket = first + customers.node(customers.firstOption(source)) / slots;
    start[bucket + 1]++;
    return bucket;
  }

  /** Lays out the options, and returns the most money that a chain of exchanges can lose. */
  private double measure(int[] place, int[] firstOption, int nodes) {
    double widest = 0;
    double sum = 0;
    for (int source = 0; source < place.length; source++) {
      if (place[source] != LEFT_OUT) {
        firstOption[place[source] + 1] =
            customers.firstOption(source + 1) - customers.firstOption(source);
        double range = range(source);
        widest = Math.max(widest, range);
        sum += range;
      }
    }
    for (int demand = 1; demand < firstOption.length; demand++) {
      firstOption[demand] += firstOption[demand - 1];
    }
    return Math.min(sum, widest * nodes);
  }

  /** A power of ten, so that decimal preferences stay exact. */
  private static double unitsFor(double chain) {
    double fitting = FINEST_UNITS;
    while (chain * fitting > LONGEST_CHAIN) {
      fitting /= 10;
    }
    return fitting;
  }

  private double range(int source) {
    double least = Double.POSITIVE_INFINITY;
    double best = Double.NEGATIVE_INFINITY;
    int end = customers.firstOption(source + 1);
    for (int option = customers.firstOption(source); option < end; option++) {
      least = Math.min(least, customers.preference(option));
      best = Math.max(best, customers.preference(option));
    }
    return (best - least) / customers.sensitivity(source);
  }

  private void copy(int source, int demand) {
    int first = choices.firstOption[demand];
    int end = choices.firstOption[demand + 1];
    int shift = customers.firstOption(source) - first;
    int[] inScenario = choices.parent.option();
    double best = Double.NEGATIVE_INFINITY;
    for (int option = first; option < end; option++) {
      inScenario[option] = option + shift;
      choices.node[option] = customers.node(option + shift);
      best = Math.max(best, customers.preference(option + shift));
    }
    double scale = units / customers.sensitivity(source);
    for (int option = first; option < end; option++) {
      worth[option] = (long) Math.rint((customers.preference(option + shift) - best) * scale);
    }
    choices.count[demand] = customers.count(customers.customer(source));
    takeBest(demand, customers.requests(source));
  }

  /** Takes options from the highest worth down, and of equal ones the earlier. */
  private void takeBest(int demand, int requests) {
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    for (int request = 0; request < requests; request++) {
      int best = -1;
      long bestWorth = Long.MIN_VALUE;
      for (int option = choices.firstOption[demand]; option < end && bestWorth < 0; option++) {
        if (worth[option] > bestWorth && choices.users[option] == 0) {
          best = option;
          bestWorth = worth[option];
        }
      }
      choices.users[best] = count;
    }
  }
}
