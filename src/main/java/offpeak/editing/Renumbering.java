package offpeak.editing;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.IdIndex;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Carries customers and background over to a network whose lists of cells, contracts or
 * applications have gained or lost entries. Both refer to those by position, and positions move.
 */
final class Renumbering {
  private final Network from;
  private final Network to;
  private final int[] cell;
  private final int[] contract;
  private final int[] application;

  /** The heir, if there is one, takes the users of whatever the new network lacks. */
  Renumbering(Network from, Network to, @Nullable String heir) {
    this.from = from;
    this.to = to;
    this.cell = positions(from.cells(), Cell::id, to.cellIndex(), heir);
    this.contract = positions(from.contracts(), Contract::id, to.contractIndex(), heir);
    this.application = positions(from.applications(), Application::id, to.applicationIndex(), heir);
  }

  private static <T> int[] positions(
      List<T> entries, Function<T, String> id, IdIndex index, @Nullable String heir) {
    return entries.stream()
        .map(id)
        .mapToInt(
            own -> index.find(own) >= 0 || heir == null ? index.find(own) : index.require(heir))
        .toArray();
  }

  /** The scenario with other lists. Customers must not be left without a cell, or the like. */
  static Scenario carry(
      Scenario scenario,
      List<Contract> contracts,
      List<Application> applications,
      List<Cell> cells,
      @Nullable String heir) {
    Network old = scenario.network();
    Network bare = Network.of(old.day(), old.currency(), contracts, applications, cells);
    Renumbering renumbering = new Renumbering(old, bare, heir);
    return new Scenario(
        scenario.name(),
        old.withEntries(contracts, applications, cells, renumbering::relaid),
        renumbering.customers(scenario.customers()));
  }

  private Loads relaid(Loads background) {
    int[][] users = new int[to.classes()][to.nodes()];
    for (int klass = 0; klass < from.classes(); klass++) {
      for (int node = 0; node < from.nodes(); node++) {
        int load = background.users(klass, node);
        int target = cell[node / from.slots()];
        if (load > 0 && target >= 0) {
          users[klass(klass)][to.node(target, from.slotOf(node))] += load;
        }
      }
    }
    return new Loads(users);
  }

  private int klass(int old) {
    return to.klass(application[old / contract.length], contract[old % contract.length]);
  }

  private Customers customers(Customers customers) {
    boolean inPlace =
        contract.length == to.contracts().size()
            && List.of(cell, contract, application).stream().allMatch(Renumbering::isIdentity);
    if (inPlace) {
      return customers;
    }
    CustomersBuilder builder = new CustomersBuilder(to);
    IntStream.range(0, customers.size()).forEach(customer -> copy(customers, customer, builder));
    return builder.build();
  }

  private static boolean isIdentity(int[] positions) {
    return IntStream.range(0, positions.length).allMatch(i -> positions[i] == i);
  }

  /** Adds one customer of the old network to a builder of the new one. */
  void copy(Customers customers, int customer, CustomersBuilder builder) {
    int[] trajectory = new int[to.slots()];
    Arrays.setAll(trajectory, slot -> cell[customers.cell(customer, slot)]);
    builder
        .date(customers.date(customer))
        .customer(
            customers.id(customer),
            contract[customers.contract(customer)],
            customers.count(customer),
            trajectory);
    double[] preferences = new double[to.slots()];
    int lastDemand = customers.firstDemand(customer + 1);
    for (int demand = customers.firstDemand(customer); demand < lastDemand; demand++) {
      Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
      int lastOption = customers.firstOption(demand + 1);
      for (int option = customers.firstOption(demand); option < lastOption; option++) {
        preferences[customers.slot(option)] = customers.preference(option);
      }
      builder.demand(
          application[customers.klass(demand) / contract.length],
          customers.requests(demand),
          customers.sensitivity(demand),
          preferences);
    }
  }
}
