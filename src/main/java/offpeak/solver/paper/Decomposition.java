package offpeak.solver.paper;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Customers;

/**
 * Who uses what: the paper's vectors u, as the number of a customer's people on each option. It
 * starts as the baseline, which has the largest Σ ρ/α of all.
 */
final class Decomposition {
  /** Leaves room to add up a path through every node. */
  private static final int WORTH_BITS = 44;

  private final Customers customers;
  private final int[] demandOf;
  private final int[] users;
  private final int[] people;
  private final long[] worth;

  Decomposition(Customers customers) {
    this.customers = customers;
    this.demandOf = new int[customers.options()];
    this.users = new int[customers.options()];
    this.people = new int[customers.options()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      int first = customers.firstOption(demand);
      int end = customers.firstOption(demand + 1);
      Arrays.fill(demandOf, first, end, demand);
      Arrays.fill(people, first, end, customers.count(customers.customer(demand)));
      IntStream.range(first, end)
          .boxed()
          .sorted(Comparator.comparingDouble(customers::preference).reversed())
          .limit(customers.requests(demand))
          .forEach(option -> users[option] = people[option]);
    }
    double largest =
        IntStream.range(0, users.length).mapToDouble(o -> Math.abs(money(o))).max().orElse(0);
    int shift = WORTH_BITS - Math.getExponent(largest);
    this.worth = new long[users.length];
    Arrays.setAll(worth, option -> Math.round(Math.scalb(money(option), shift)));
  }

  int demandOf(int option) {
    return demandOf[option];
  }

  /** ρ/α in whole units, so that rounding cannot make a cycle of weight 0 look negative. */
  long worth(int option) {
    return worth[option];
  }

  boolean canLeave(int option) {
    return users[option] > 0;
  }

  boolean canJoin(int option) {
    return users[option] < people[option];
  }

  /** One person gives up an option for another of the same demand. */
  void exchange(int left, int joined) {
    users[left]--;
    users[joined]++;
  }

  List<Integer> usersIfFew() {
    return users.length > Trace.MOST_OPTIONS ? List.of() : Arrays.stream(users).boxed().toList();
  }

  Arc arc(int left, int joined) {
    return new Arc(
        customers.node(left),
        customers.node(joined),
        money(left) - money(joined),
        customers.customer(demandOf[left]));
  }

  private double money(int option) {
    return customers.preference(option) / customers.sensitivity(demandOf[option]);
  }
}
