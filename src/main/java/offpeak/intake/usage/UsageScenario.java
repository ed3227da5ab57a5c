package offpeak.intake.usage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.values.Ids;
import offpeak.model.Application;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.work.Work;

/** Builds the scenario from where people are and what they request. */
final class UsageScenario {
  private static final int PROGRESS_INTERVAL = 1 << 12;

  private final Visits visits;
  private final List<Application> applications;
  private final RecordOptions options;
  private final UsageOptions usage;
  private final Notes notes;
  private final int slots;
  private final int[] trajectory;
  private final int[] requests;

  UsageScenario(
      Visits visits,
      List<Application> applications,
      RecordOptions options,
      UsageOptions usage,
      Notes notes) {
    this.visits = visits;
    this.applications = applications;
    this.options = options;
    this.usage = usage;
    this.notes = notes;
    this.slots = options.slots().slots();
    this.trajectory = new int[slots];
    this.requests = new int[slots];
  }

  Scenario build(String name, CellPlan plan, Work work) {
    Network network = network(plan);
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int person = 0; person < visits.people(); person++) {
      if (person % PROGRESS_INTERVAL == 0) {
        work.progress((double) person / visits.people());
      }
      visits.fill(person, trajectory, requests);
      String contract = visits.contract(person);
      // A running number owes nothing to the id, so no key or dictionary leads back from it.
      String id = usage.keepIds() ? visits.id(person) : "P" + (person + 1);
      customers.customer(id, network.contractIndex().require(contract), usage.scale(), trajectory);
      addDemands(customers, Defaults.sensitivity(contract));
    }
    Defaults.explain(network, options.shift(), notes);
    return new Scenario(name, network, customers.build());
  }

  private Network network(CellPlan plan) {
    List<Contract> contracts = contracts();
    long[] users = new long[plan.size() * slots];
    for (int person = 0; person < visits.people(); person++) {
      visits.fill(person, trajectory, requests);
      for (int slot = 0; slot < slots; slot++) {
        users[trajectory[slot] * slots + slot] += requests[slot] == Visits.IDLE ? 0 : usage.scale();
      }
    }
    Network network =
        Network.of(options.slots(), Defaults.CURRENCY, contracts, applications, plan.cells(users));
    return IntStream.range(0, applications.size()).allMatch(this::isPriced)
        ? network
        : network.withBackground(background(network));
  }

  private List<Contract> contracts() {
    List<String> ids =
        IntStream.range(0, visits.people()).mapToObj(visits::contract).distinct().sorted().toList();
    Ids.warnOfLookalikes(ids, "contracts", notes);
    long torn = IntStream.range(0, visits.people()).filter(visits::hasSeveralContracts).count();
    if (torn > 0) {
      notes.warn(
          "The records of %s name several contracts; each has the one named most."
              .formatted(Words.count(torn, "customer")));
    }
    return ids.stream().map(Defaults::contract).toList();
  }

  private Loads background(Network network) {
    int[][] users = network.background().toArray();
    for (int person = 0; person < visits.people(); person++) {
      visits.fill(person, trajectory, requests);
      int contract = network.contractIndex().require(visits.contract(person));
      for (int slot = 0; slot < slots; slot++) {
        if (requests[slot] != Visits.IDLE && !isPriced(requests[slot])) {
          users[network.klass(requests[slot], contract)][network.node(trajectory[slot], slot)] +=
              usage.scale();
        }
      }
    }
    return new Loads(users);
  }

  private void addDemands(CustomersBuilder customers, double sensitivity) {
    int[] owners = new int[slots];
    Arrays.setAll(owners, this::owner);
    double[] preferences = new double[slots];
    for (int application = 0; application < applications.size(); application++) {
      int count = 0;
      for (int slot = 0; slot < slots; slot++) {
        count += requests[slot] == application ? 1 : 0;
        preferences[slot] =
            requests[slot] == application
                ? Defaults.USED
                : owners[slot] == application ? Defaults.IN_REACH : CustomersBuilder.RULED_OUT;
      }
      if (count > 0 && isPriced(application)) {
        customers.demand(application, count, sensitivity, preferences);
      }
    }
  }

  /**
   * The priced application that may move into an idle slot: the nearer request's, then the
   * earlier's.
   */
  private int owner(int slot) {
    int reach = requests[slot] == Visits.IDLE ? options.shift() : 0;
    for (int distance = 1; distance <= reach; distance++) {
      if (slot >= distance && isPriced(requests[slot - distance])) {
        return requests[slot - distance];
      }
      if (slot + distance < slots && isPriced(requests[slot + distance])) {
        return requests[slot + distance];
      }
    }
    return Visits.IDLE;
  }

  private boolean isPriced(int application) {
    return application != Visits.IDLE && applications.get(application).listPrice() != null;
  }
}
