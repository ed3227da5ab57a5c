package offpeak.intake.usage;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.Reach;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.values.Ids;
import offpeak.model.Application;
import offpeak.model.Background;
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
  private final List<String> applications;
  private final boolean[] priced;
  private final RecordOptions options;
  private final UsageOptions usage;
  private final Notes notes;
  private final Reach reach;
  private final boolean dated;

  /** The people of each date; without dates, all of them under the first day's. */
  private final SortedMap<LocalDate, IntList> crowds = new TreeMap<>();

  private final int slots;
  private final int[] trajectory;
  private final int[] requests;

  UsageScenario(
      Visits visits,
      Selection selection,
      Set<String> pricedIds,
      RecordOptions options,
      UsageOptions usage,
      Notes notes) {
    this.visits = visits;
    this.applications = selection.applications();
    this.priced = new boolean[applications.size()];
    for (int application = 0; application < priced.length; application++) {
      priced[application] = pricedIds.contains(applications.get(application));
    }
    this.options = options;
    this.usage = usage;
    this.notes = notes;
    this.reach = options.reach();
    this.dated = options.dates().keepApart();
    this.slots = options.slots().slots();
    this.trajectory = new int[slots];
    this.requests = new int[slots];
    List<Integer> days = dated ? selection.days() : selection.days().subList(0, 1);
    days.forEach(day -> crowds.put(Selection.date(day), new IntArrayList()));
    for (int person = 0; person < visits.people(); person++) {
      LocalDate date = dated ? Selection.date(visits.day(person)) : crowds.firstKey();
      Objects.requireNonNull(crowds.get(date)).add(person);
    }
  }

  Scenario build(String name, CellPlan plan, Work work) {
    Network network = network(plan);
    CustomersBuilder customers = new CustomersBuilder(network);
    SortedMap<LocalDate, Loads> background = new TreeMap<>();
    crowds.forEach(
        (date, crowd) -> {
          customers.date(dated ? date : null);
          add(crowd, network, customers, work.part(background.size(), crowds.size()));
          background.put(date, background(crowd, network));
        });
    Network loaded =
        dated
            ? network.withDatedBackground(new Background(network.background(), background))
            : network.withBackground(background.values().iterator().next());
    return new Scenario(name, Defaults.explained(loaded, options, notes), customers.build());
  }

  private void add(IntList crowd, Network network, CustomersBuilder customers, Work work) {
    for (int number = 0; number < crowd.size(); number++) {
      if (number % PROGRESS_INTERVAL == 0) {
        work.progress((double) number / crowd.size());
      }
      int person = crowd.getInt(number);
      visits.fill(person, trajectory, requests);
      int contract = network.contractIndex().require(visits.contract(person));
      customers.customer(id(person, number), contract, usage.count(), trajectory);
      addDemands(network, contract, customers);
    }
  }

  /**
   * A running number owes nothing to the id, so no key or dictionary leads back from it. It starts
   * anew on each date, so that no one can be followed over weeks.
   */
  private String id(int person, int number) {
    if (!usage.keepIds()) {
      return "P" + (number + 1);
    }
    return visits.id(person) + (usage.poolDays() ? "@" + Selection.date(visits.day(person)) : "");
  }

  /** The network without background. A guessed capacity is the peak of all dates. */
  private Network network(CellPlan plan) {
    List<Contract> contracts = contracts();
    long[] peaks = new long[plan.size() * slots];
    long[] users = new long[peaks.length];
    long pricedRequests = 0;
    for (IntList crowd : crowds.values()) {
      Arrays.fill(users, 0);
      for (int number = 0; number < crowd.size(); number++) {
        visits.fill(crowd.getInt(number), trajectory, requests);
        for (int slot = 0; slot < slots; slot++) {
          users[trajectory[slot] * slots + slot] +=
              requests[slot] == Visits.IDLE ? 0 : usage.count();
          pricedRequests += isPriced(requests[slot]) ? 1 : 0;
        }
      }
      Arrays.setAll(peaks, node -> Math.max(peaks[node], users[node]));
    }
    Double price =
        options.terms().priceFor((double) pricedRequests * usage.count() / crowds.size());
    List<Application> offered =
        IntStream.range(0, priced.length)
            .mapToObj(
                each -> new Application(applications.get(each), false, priced[each] ? price : null))
            .toList();
    return Network.of(
        options.slots(), options.terms().currency(), contracts, offered, plan.cells(peaks));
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

  private Loads background(IntList crowd, Network network) {
    if (IntStream.range(0, priced.length).allMatch(this::isPriced)) {
      return network.background();
    }
    Background.requireHeap(dated ? crowds.size() : 0, network.classes(), network.nodes());
    int[][] users = network.background().toArray();
    for (int number = 0; number < crowd.size(); number++) {
      int person = crowd.getInt(number);
      visits.fill(person, trajectory, requests);
      int contract = network.contractIndex().require(visits.contract(person));
      for (int slot = 0; slot < slots; slot++) {
        if (requests[slot] != Visits.IDLE && !isPriced(requests[slot])) {
          users[network.klass(requests[slot], contract)][network.node(trajectory[slot], slot)] +=
              usage.count();
        }
      }
    }
    return new Loads(users);
  }

  private void addDemands(Network network, int contract, CustomersBuilder customers) {
    int[] owners = new int[slots];
    double[] liked = new double[slots];
    for (int slot = 0; slot < slots; slot++) {
      int steps = stepsToRequest(slot);
      boolean reached = Math.abs(steps) <= reach.farthest();
      owners[slot] = reached ? requests[reach.after(slot, steps)] : Visits.IDLE;
      liked[slot] = reach.preferenceAt(Math.abs(steps));
    }
    double[] preferences = new double[slots];
    for (int application = 0; application < priced.length; application++) {
      int count = 0;
      for (int slot = 0; slot < slots; slot++) {
        count += requests[slot] == application ? 1 : 0;
        preferences[slot] = owners[slot] == application ? liked[slot] : CustomersBuilder.RULED_OUT;
      }
      if (count > 0 && isPriced(application)) {
        double price = network.listPrice(network.klass(application, contract));
        double sensitivity =
            options.terms().sensitivity(network.contracts().get(contract).id(), price);
        customers.demand(application, count, sensitivity, preferences);
      }
    }
  }

  /**
   * The steps from a slot to the request that may take it: its own, else the nearer priced one,
   * then the earlier. They are more than the reach if there is none.
   */
  private int stepsToRequest(int slot) {
    if (requests[slot] != Visits.IDLE) {
      return 0;
    }
    for (int distance = 1; distance <= reach.farthest(); distance++) {
      if (hasPricedRequest(reach.after(slot, -distance))) {
        return -distance;
      }
      if (hasPricedRequest(reach.after(slot, distance))) {
        return distance;
      }
    }
    return Integer.MAX_VALUE;
  }

  private boolean hasPricedRequest(int slot) {
    return slot != Reach.NO_SLOT && isPriced(requests[slot]);
  }

  private boolean isPriced(int application) {
    return application != Visits.IDLE && priced[application];
  }
}
