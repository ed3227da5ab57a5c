package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.model.BadInputException;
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

  /** Units of worth in one unit of money, unless sums would overflow: nine decimals stay exact. */
  private static final double FINEST_UNITS = 1e9;

  /** Leaves prices, which are sums of worth along chains, well within {@link Market#BEYOND}. */
  private static final double LONGEST_CHAIN = 0x1p56;

  /** Under this, worth could pass the range of a double. */
  private static final double LEAST_SENSITIVITY = 1e-200;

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

  /**
   * Copies the classes' demands, in a few passes, and lets each take the options that it likes best
   * without discounts.
   *
   * @param scenarioUsers one entry for each of the scenario's options. It is not read here; {@link
   *     Choices#commit} writes this group's users to it.
   */
  Group(Scenario scenario, int[] classes, int[] scenarioUsers) {
    this.customers = scenario.customers();
    this.classes = classes;
    this.firstDemand = new int[classes.length + 1];
    int[] place = places(scenario.network());
    int demands = firstDemand[classes.length];
    int[] firstOption = layOut(place, demands);
    int options = firstOption[demands];
    int[] nodes = Choices.sameNodes(scenario.network().nodes());
    Choices.Parent parent = new Choices.Parent(nodes, new int[options], scenarioUsers);
    this.choices =
        new Choices(firstOption, new int[demands], new int[options], new int[options], parent);
    this.worth = new long[options];
    this.units = unitsFor(copyAll(place, FINEST_UNITS));
    if (units < FINEST_UNITS) {
      Arrays.fill(choices.users, 0);
      copyAll(place, units);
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

  private int[] layOut(int[] place, int demands) {
    int[] firstOption = new int[demands + 1];
    for (int source = 0; source < place.length; source++) {
      if (place[source] != LEFT_OUT) {
        firstOption[place[source] + 1] =
            customers.firstOption(source + 1) - customers.firstOption(source);
      }
    }
    for (int demand = 1; demand < firstOption.length; demand++) {
      firstOption[demand] += firstOption[demand - 1];
    }
    return firstOption;
  }

  /**
   * Returns the most money that a chain of exchanges can lose. Reading in the scenario's order and
   * writing to each cell's run misses the cache least.
   */
  private double copyAll(int[] place, double unitsInMoney) {
    double widest = 0;
    double sum = 0;
    for (int source = 0; source < place.length; source++) {
      if (place[source] != LEFT_OUT) {
        double range = copy(source, place[source], unitsInMoney);
        widest = range > widest ? range : widest;
        sum += range;
      }
    }
    return Math.min(sum, widest * choices.nodes);
  }

  /** A power of ten, so that decimal preferences stay exact. */
  private static double unitsFor(double chain) {
    double fitting = FINEST_UNITS;
    while (chain * fitting > LONGEST_CHAIN) {
      fitting /= 10;
    }
    return fitting;
  }

  /** Returns the money between the demand's best option and its worst. */
  private double copy(int source, int demand, double unitsInMoney) {
    int first = choices.firstOption[demand];
    int end = choices.firstOption[demand + 1];
    int shift = customers.firstOption(source) - first;
    int[] inScenario = choices.parent.option();
    double best = Double.NEGATIVE_INFINITY;
    double least = Double.POSITIVE_INFINITY;
    for (int option = first; option < end; option++) {
      inScenario[option] = option + shift;
      choices.node[option] = customers.node(option + shift);
      double preference = customers.preference(option + shift);
      best = preference > best ? preference : best;
      least = preference < least ? preference : least;
    }
    double scale = unitsInMoney / customers.sensitivity(source);
    if (customers.sensitivity(source) < LEAST_SENSITIVITY) {
      throw new BadInputException(
          "customer \"%s\" has a sensitivity too near 0 for its discounts to be computed"
              .formatted(customers.id(customers.customer(source))));
    }
    for (int option = first; option < end; option++) {
      // Rounds to the nearest unit, since no worth is above 0.
      worth[option] = (long) ((customers.preference(option + shift) - best) * scale - 0.5);
    }
    choices.count[demand] = customers.count(customers.customer(source));
    takeBest(demand, customers.requests(source));
    return (best - least) / customers.sensitivity(source);
  }

  /** Takes options from the highest worth down, and of equal ones the earlier. */
  private void takeBest(int demand, int requests) {
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    for (int request = 0; request < requests; request++) {
      int best = -1;
      long bestWorth = Long.MIN_VALUE;
      for (int option = choices.firstOption[demand]; option < end && bestWorth < 0; option++) {
        if ((best < 0 || worth[option] > bestWorth) && choices.users[option] == 0) {
          best = option;
          bestWorth = worth[option];
        }
      }
      choices.users[best] = count;
    }
  }
}
