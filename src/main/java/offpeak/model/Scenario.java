package offpeak.model;

import java.util.Locale;
import java.util.stream.IntStream;

/** One day of a network with its customers: the problem that every method solves. */
public record Scenario(String name, Network network, Customers customers) {
  public static final int NAME_LENGTH = 200;

  public Scenario {
    Checks.text(name, "the name");
    Limits.requireAtMost(name.length(), NAME_LENGTH, "characters in the name");
    requireLoadsInRange(network, customers);
  }

  private static void requireLoadsInRange(Network network, Customers customers) {
    long people = customers.people();
    if (IntStream.range(0, network.nodes())
        .allMatch(node -> people + network.background().total(node) <= Limits.USERS_AT_NODE)) {
      return;
    }
    long[] reach = new long[network.nodes()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      int end = customers.firstOption(demand + 1);
      for (int option = customers.firstOption(demand); option < end; option++) {
        reach[customers.node(option)] += customers.count(customers.customer(demand));
      }
    }
    for (int node = 0; node < reach.length; node++) {
      long users = reach[node] + network.background().total(node);
      if (users > Limits.USERS_AT_NODE) {
        throw new BadInputException(
            String.format(
                Locale.ROOT,
                "%,d users could meet in %s; the limit is %,d",
                users,
                network.nodeName(node),
                Limits.USERS_AT_NODE));
      }
    }
  }

  /** The same customers in a network whose slots, cells and classes keep their positions. */
  public Scenario withNetwork(Network other) {
    return new Scenario(name, other, customers);
  }

  public Scenario withName(String other) {
    return new Scenario(other, network, customers);
  }

  /** The requests of all people in each class. */
  public long[] requestsByClass() {
    long[] requests = new long[network.classes()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      requests[customers.klass(demand)] +=
          (long) customers.requests(demand) * customers.count(customers.customer(demand));
    }
    return requests;
  }

  /** The classes in which someone makes a request. */
  public int[] demandedClasses() {
    long[] requests = requestsByClass();
    return IntStream.range(0, requests.length).filter(klass -> requests[klass] > 0).toArray();
  }

  /** List price × requests, over all demands. */
  public double revenue() {
    long[] requests = requestsByClass();
    double revenue = 0;
    for (int klass = 0; klass < requests.length; klass++) {
      revenue += network.listPrice(klass) * (double) requests[klass];
    }
    return revenue;
  }
}
