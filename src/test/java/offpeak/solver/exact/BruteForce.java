package offpeak.solver.exact;

import java.util.Comparator;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Score;

/** Every load that a tiny scenario can produce, found by trying each choice of each person. */
final class BruteForce {
  private static final Comparator<Score> WORST_FIRST =
      Comparator.comparingLong(Score::overload).reversed().thenComparingDouble(Score::objective);

  private final Network network;
  private final Customers customers;

  /** The largest Σ ρ/α with which each load can be produced. */
  private Map<Loads, Double> worth;

  BruteForce(Scenario scenario) {
    network = scenario.network();
    customers = scenario.customers();
    worth = Map.of(Loads.none(network.classes(), network.nodes()), 0.0);
    for (int demand = 0; demand < customers.demands(); demand++) {
      for (int person = 0; person < customers.count(customers.customer(demand)); person++) {
        addPerson(demand);
      }
    }
  }

  private void addPerson(int demand) {
    int first = customers.firstOption(demand);
    int options = customers.firstOption(demand + 1) - first;
    Map<Loads, Double> next = new HashMap<>();
    for (int taken = 0; taken < 1 << options; taken++) {
      if (Integer.bitCount(taken) != customers.requests(demand)) {
        continue;
      }
      for (Map.Entry<Loads, Double> before : worth.entrySet()) {
        int[][] users = before.getKey().toArray();
        double sum = before.getValue();
        for (int k = 0; k < options; k++) {
          if ((taken >> k & 1) == 1) {
            users[customers.klass(demand)][customers.node(first + k)]++;
            sum += customers.preference(first + k) / customers.sensitivity(demand);
          }
        }
        next.merge(new Loads(users), sum, Math::max);
      }
    }
    worth = next;
  }

  Map<Loads, Double> worthByLoads() {
    return worth;
  }

  Score best() {
    return bestOf(loads -> true);
  }

  /** The best that one class can reach while the others keep their loads. */
  Score bestMovingOnly(int klass, Loads start) {
    return bestOf(
        loads -> {
          int[][] users = loads.toArray();
          users[klass] = start.toArray()[klass];
          return new Loads(users).equals(start);
        });
  }

  private Score bestOf(Predicate<Loads> allowed) {
    return worth.keySet().stream()
        .filter(allowed)
        .map(loads -> Score.of(network, loads))
        .max(WORST_FIRST)
        .orElseThrow();
  }

  /** The largest Σ ρ/α among the loads that score at least so well. */
  double mostWorthAt(Score score) {
    return worth.keySet().stream()
        .filter(loads -> Score.of(network, loads).overload() <= score.overload())
        .filter(loads -> Score.of(network, loads).objective() >= score.objective() - 1e-11)
        .mapToDouble(worth::get)
        .max()
        .orElseThrow();
  }

  /** The least discounts under which no load one move away is worth more to the class. */
  double[] leastDiscounts(int klass, Loads loads) {
    double[] discount = new double[network.nodes()];
    for (int round = 0; round < discount.length; round++) {
      for (int from = 0; from < discount.length; from++) {
        for (int to = 0; to < discount.length; to++) {
          int[][] moved = loads.toArray();
          moved[klass][from]--;
          moved[klass][to]++;
          Double rival = worth.get(new Loads(moved));
          if (rival != null) {
            discount[from] = Math.max(discount[from], discount[to] + rival - worth.get(loads));
          }
        }
      }
    }
    return discount;
  }
}
