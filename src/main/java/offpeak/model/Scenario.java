package offpeak.model;

import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A network with its customers, on one day or on several recorded dates. Whatever plays a day takes
 * a scenario of one day, which {@link #on} gives for each date.
 */
public record Scenario(String name, Network network, Customers customers) {
  public static final int NAME_LENGTH = 200;

  public Scenario {
    Checks.text(name, "the name");
    Limits.requireAtMost(name.length(), NAME_LENGTH, "characters in the name");
    requireKnownDates(network, customers);
    if (!network.hasDates()) {
      requireLoadsInRange(network, customers);
    } else if (mostBackground(network) + customers.people() > Limits.USERS_AT_NODE) {
      for (LocalDate date : network.dates()) {
        requireLoadsInRange(network.on(date), customersOn(network, customers, date));
      }
    }
  }

  /** Joins days that differ only in their customers and their background. */
  public static Scenario ofDates(String name, SortedMap<LocalDate, Scenario> days) {
    Network first = days.values().iterator().next().network;
    SortedMap<LocalDate, Loads> background = new TreeMap<>();
    List<CustomerCopy.Rows> rows = new ArrayList<>();
    days.forEach(
        (date, day) -> {
          background.put(date, day.requireOneDay().network.background());
          int[] all = IntStream.range(0, day.customers.size()).toArray();
          rows.add(new CustomerCopy.Rows(day.customers, all, row -> (int) date.toEpochDay()));
        });
    Loads none = Loads.none(first.classes(), first.nodes());
    return new Scenario(
        name,
        first.withDatedBackground(new Background(none, background)),
        CustomerCopy.of(first.slots(), rows));
  }

  /** One of the recorded dates, as a scenario of one day. It copies that date's customers. */
  public Scenario on(LocalDate date) {
    return new Scenario(name, network.on(date), customersOn(network, customers, date));
  }

  /** Each date as a scenario of one day, or else this one day. */
  public List<Scenario> eachDay() {
    return network.hasDates() ? network.dates().stream().map(this::on).toList() : List.of(this);
  }

  /** The same scenario with only these of its dates. */
  public Scenario select(List<LocalDate> dates) {
    if (dates.equals(network.dates())) {
      return this;
    }
    IntSet days = epochDays(dates);
    int[] rows =
        IntStream.range(0, customers.size())
            .filter(row -> days.contains(customers.day(row)))
            .toArray();
    CustomerCopy.Rows kept = new CustomerCopy.Rows(customers, rows, customers::day);
    return new Scenario(
        name, network.select(dates), CustomerCopy.of(network.slots(), List.of(kept)));
  }

  /** Guards code that would take the rows of all dates for one crowd. */
  public Scenario requireOneDay() {
    if (network.hasDates()) {
      throw new IllegalArgumentException("one date of the scenario must be chosen first");
    }
    return this;
  }

  private static Customers customersOn(Network network, Customers customers, LocalDate date) {
    int day = (int) date.toEpochDay();
    int[] rows =
        IntStream.range(0, customers.size())
            .filter(row -> customers.day(row) == day || customers.day(row) == Customers.EVERY_DATE)
            .toArray();
    CustomerCopy.Rows kept = new CustomerCopy.Rows(customers, rows, row -> Customers.EVERY_DATE);
    return CustomerCopy.of(network.slots(), List.of(kept));
  }

  /** The days of the rows that hold on any of the dates. */
  private static IntSet epochDays(List<LocalDate> dates) {
    IntSet days = new IntOpenHashSet();
    days.add(Customers.EVERY_DATE);
    dates.forEach(date -> days.add((int) date.toEpochDay()));
    return days;
  }

  private static void requireKnownDates(Network network, Customers customers) {
    IntSet known = epochDays(network.dates());
    for (int row = 0; row < customers.size(); row++) {
      if (!known.contains(customers.day(row))) {
        throw new BadInputException(
            "%s has the date %s, which is not among the scenario's dates"
                .formatted(Wording.named("customer", customers.id(row)), customers.date(row)));
      }
    }
  }

  private static long mostBackground(Network network) {
    long most = 0;
    for (Loads users : network.datedBackground().byDate().values()) {
      for (int node = 0; node < network.nodes(); node++) {
        most = Math.max(most, users.total(node) + network.background().total(node));
      }
    }
    return most;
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

  /** The requests of all people in each class, over all dates. */
  public long[] requestsByClass() {
    long[] requests = new long[network.classes()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      requests[customers.klass(demand)] +=
          customers.requests(demand) * peopleOverDates(customers.customer(demand));
    }
    return requests;
  }

  /** The people of the mean day. */
  public double peopleADay() {
    return (double) IntStream.range(0, customers.size()).mapToLong(this::peopleOverDates).sum()
        / days();
  }

  private long peopleOverDates(int row) {
    return (long) customers.count(row) * (customers.day(row) == Customers.EVERY_DATE ? days() : 1);
  }

  private int days() {
    return Math.max(1, network.dates().size());
  }

  /** The classes in which someone makes a request. */
  public int[] demandedClasses() {
    long[] requests = requestsByClass();
    return IntStream.range(0, requests.length).filter(klass -> requests[klass] > 0).toArray();
  }

  /** List price × requests, over all demands of the mean day. */
  public double revenue() {
    long[] requests = requestsByClass();
    double revenue = 0;
    for (int klass = 0; klass < requests.length; klass++) {
      revenue += network.listPrice(klass) * (double) requests[klass];
    }
    return revenue / days();
  }
}
