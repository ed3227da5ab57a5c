package offpeak.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/**
 * A scenario's customers as columns of primitives, made by {@link CustomersBuilder}.
 *
 * <p>There are three levels, each numbered from 0 across the whole scenario. A customer's demands
 * are {@code firstDemand(customer)} up to {@code firstDemand(customer + 1)}. A demand's options,
 * its allowed slots in order of time, are {@code firstOption(demand)} up to {@code
 * firstOption(demand + 1)}. Cells, contracts and applications are positions in the network's lists.
 */
public final class Customers {
  /** The epoch day of a row that holds on all dates. */
  static final int EVERY_DATE = Integer.MIN_VALUE;

  /** The columns with a value for each customer; {@code trajectory} has one for each slot. */
  record People(
      String[] id, int[] day, int[] contract, int[] count, int[] trajectory, int[] firstDemand) {}

  /** The columns with a value for each demand. */
  record Demands(
      int[] customer, int[] klass, int[] requests, double[] sensitivity, int[] firstOption) {}

  private final int slots;
  private final People people;
  private final Demands demands;
  private final int[] optionNode;
  private final double[] optionPreference;
  private final int[] competing;

  Customers(
      int slots,
      People people,
      Demands demands,
      int[] optionNode,
      double[] optionPreference,
      int[] competing) {
    this.slots = slots;
    this.people = people;
    this.demands = demands;
    this.optionNode = optionNode;
    this.optionPreference = optionPreference;
    this.competing = competing;
  }

  /** The same customers, with each demand's sensitivity multiplied by a factor for its class. */
  public Customers withSensitivitiesTimes(IntToDoubleFunction factor) {
    double[] scaled = new double[demands()];
    for (int demand = 0; demand < scaled.length; demand++) {
      scaled[demand] = sensitivity(demand) * factor.applyAsDouble(klass(demand));
      if (!Checks.isPositive(scaled[demand])) {
        Checks.positive(
            scaled[demand], Wording.named("customer", id(customer(demand))) + ": sensitivity");
      }
    }
    Demands others =
        new Demands(demands.customer, demands.klass, demands.requests, scaled, demands.firstOption);
    return new Customers(slots, people, others, optionNode, optionPreference, competing);
  }

  /** The number of customer rows. */
  public int size() {
    return people.id.length;
  }

  public String id(int customer) {
    return people.id[customer];
  }

  /** The one date on which a row holds, or null if it holds on all. */
  public @Nullable LocalDate date(int customer) {
    return day(customer) == EVERY_DATE ? null : LocalDate.ofEpochDay(day(customer));
  }

  public boolean holdsOn(int customer, LocalDate date) {
    return day(customer) == EVERY_DATE || day(customer) == date.toEpochDay();
  }

  int day(int customer) {
    return people.day[customer];
  }

  public int contract(int customer) {
    return people.contract[customer];
  }

  public int count(int customer) {
    return people.count[customer];
  }

  public int cell(int customer, int slot) {
    return people.trajectory[customer * slots + slot];
  }

  public int firstDemand(int customer) {
    return people.firstDemand[customer];
  }

  /** The number of demands of all customers. */
  public int demands() {
    return demands.customer.length;
  }

  public int customer(int demand) {
    return demands.customer[demand];
  }

  public int klass(int demand) {
    return demands.klass[demand];
  }

  public int requests(int demand) {
    return demands.requests[demand];
  }

  public double sensitivity(int demand) {
    return demands.sensitivity[demand];
  }

  public int firstOption(int demand) {
    return demands.firstOption[demand];
  }

  /** The number of options of all demands. */
  public int options() {
    return optionNode.length;
  }

  public int node(int option) {
    return optionNode[option];
  }

  public int slot(int option) {
    return optionNode[option] % slots;
  }

  public double preference(int option) {
    return optionPreference[option];
  }

  /** The customers, in order, two of whose demands share an allowed slot. */
  public int[] competing() {
    return competing.clone();
  }

  public boolean competes(int customer) {
    return Arrays.binarySearch(competing, customer) >= 0;
  }

  /** The number of people: the sum of the counts, over all dates. */
  public long people() {
    return Arrays.stream(people.count).asLongStream().sum();
  }

  /** About how much heap the columns take. */
  public long bytes() {
    return size() * (72L + 4L * slots) + 24L * demands() + 12L * options();
  }

  /** One customer as an object, with the ids that the network gives. */
  public Customer get(Network network, int customer) {
    List<String> trajectory = new ArrayList<>(slots);
    for (int slot = 0; slot < slots; slot++) {
      trajectory.add(network.cells().get(cell(customer, slot)).id());
    }
    List<Customer.Demand> own = new ArrayList<>();
    for (int demand = firstDemand(customer); demand < firstDemand(customer + 1); demand++) {
      @Nullable Double[] preferences = new Double[slots];
      for (int option = firstOption(demand); option < firstOption(demand + 1); option++) {
        preferences[slot(option)] = preference(option);
      }
      String application = network.applicationOf(klass(demand)).id();
      own.add(
          new Customer.Demand(
              application, requests(demand), sensitivity(demand), Arrays.asList(preferences)));
    }
    String contract = network.contracts().get(contract(customer)).id();
    return new Customer(id(customer), contract, count(customer), trajectory, own, date(customer));
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Customers customers
        && Arrays.deepEquals(columns(), customers.columns());
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(columns());
  }

  private Object[] columns() {
    return new Object[] {
      people.id,
      people.day,
      people.contract,
      people.count,
      people.trajectory,
      people.firstDemand,
      demands.klass,
      demands.requests,
      demands.sensitivity,
      demands.firstOption,
      optionNode,
      optionPreference
    };
  }
}
