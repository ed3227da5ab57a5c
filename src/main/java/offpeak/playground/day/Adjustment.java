package offpeak.playground.day;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Scenario;

/** Applies {@link Sliders} to a scenario. Nothing is random, so any server gets the same result. */
final class Adjustment {
  private final Scenario base;
  private final Sliders sliders;
  private final ContractShift shift;

  private Adjustment(Scenario base, Sliders sliders) {
    this.base = base;
    this.sliders = sliders;
    this.shift = ContractShift.of(base, sliders.premiumShare());
  }

  static Scenario of(Scenario base, Sliders sliders) {
    Adjustment adjustment = new Adjustment(base, sliders);
    Network network = adjustment.network();
    return new Scenario(base.name(), network, adjustment.customers(network));
  }

  private Network network() {
    Network network = base.network();
    Map<Parameter, Double> values = network.behaviour().values();
    values.replaceAll((it, own) -> sliders.moved().getOrDefault(it.key(), own));
    return network
        .withCells(network.cells().stream().map(this::resized).toList())
        .withBackground(background())
        .withBehaviour(Behaviour.of(values));
  }

  private Cell resized(Cell cell) {
    double factor = Sliders.factor(sliders.capacity());
    int capacity = (int) Math.round(factor * cell.capacity());
    int threshold = (int) Math.round(factor * cell.threshold());
    return cell.withCapacity(capacity, threshold, cell.capacityOrigin());
  }

  private Loads background() {
    Network network = base.network();
    int contracts = network.contracts().size();
    int[][] users = new int[network.classes()][network.nodes()];
    for (int klass = 0; klass < users.length; klass++) {
      Rounding demand = new Rounding(Sliders.factor(sliders.demand()));
      Rounding changers = new Rounding(shift.drawsFrom(klass % contracts) ? shift.share() : 0);
      int target = network.klass(klass / contracts, shift.target());
      for (int node = 0; node < network.nodes(); node++) {
        int people = demand.shareOf(network.background().users(klass, node));
        int changing = changers.shareOf(people);
        users[klass][node] += people - changing;
        users[target][node] += changing;
      }
    }
    return new Loads(users);
  }

  private Customers customers(Network network) {
    Customers customers = base.customers();
    CustomersBuilder builder = new CustomersBuilder(network);
    Rounding demand = new Rounding(Sliders.factor(sliders.demand()));
    Rounding changers = new Rounding(shift.share());
    Set<String> ids =
        new HashSet<>(IntStream.range(0, customers.size()).mapToObj(customers::id).toList());
    for (int customer = 0; customer < customers.size(); customer++) {
      String id = customers.id(customer);
      int contract = customers.contract(customer);
      int people = demand.shareOf(customers.count(customer));
      int changing = shift.drawsFrom(contract) ? changers.shareOf(people) : 0;
      if (changing < people) {
        builder.customer(id, contract, people - changing, trajectory(customer));
        addDemands(builder, customer, 1);
      }
      if (changing > 0) {
        String own = changing < people ? unusedId(id, ids) : id;
        builder.customer(own, shift.target(), changing, trajectory(customer));
        addDemands(builder, customer, shift.sensitivityFactor());
      }
    }
    return builder.build();
  }

  /** An id for the part of a row that changes contract while the rest does not. */
  private static String unusedId(String id, Set<String> ids) {
    String stem = id.substring(0, Math.min(id.length(), Limits.ID_LENGTH - 10));
    int part = 2;
    while (!ids.add(stem + "-" + part)) {
      part++;
    }
    return stem + "-" + part;
  }

  private int[] trajectory(int customer) {
    return IntStream.range(0, base.network().slots())
        .map(slot -> base.customers().cell(customer, slot))
        .toArray();
  }

  private void addDemands(CustomersBuilder builder, int customer, double sensitivityFactor) {
    Customers customers = base.customers();
    double factor = sensitivityFactor * Sliders.factor(sliders.sensitivity());
    double[] preferences = new double[base.network().slots()];
    int last = customers.firstDemand(customer + 1);
    for (int demand = customers.firstDemand(customer); demand < last; demand++) {
      Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
      int end = customers.firstOption(demand + 1);
      for (int option = customers.firstOption(demand); option < end; option++) {
        preferences[customers.slot(option)] = customers.preference(option);
      }
      builder.demand(
          customers.klass(demand) / base.network().contracts().size(),
          customers.requests(demand),
          factor * customers.sensitivity(demand),
          preferences);
    }
  }
}
