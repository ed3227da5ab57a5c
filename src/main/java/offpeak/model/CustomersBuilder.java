package offpeak.model;

import java.time.LocalDate;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Collects customers into columns and checks each as it comes. */
public final class CustomersBuilder {
  /** The preference of a slot that is ruled out. */
  public static final double RULED_OUT = Double.NaN;

  private static final long CUSTOMER_BYTES = 80;
  private static final long PROCESS_BYTES = 12L << 20;
  static final int MOST_OPTIONS = 2_000_000_000;

  private final long heap = Runtime.getRuntime().maxMemory();
  private final Network network;
  private final int slots;
  private final SlotMatching matching;
  private final CustomerIds ids = new CustomerIds();
  private final IntColumn days = new IntColumn();
  private final IntColumn contracts = new IntColumn();
  private final IntColumn counts = new IntColumn();
  private final IntColumn trajectories = new IntColumn();
  private final IntColumn firstDemands = new IntColumn();
  private final IntColumn owners = new IntColumn();
  private final IntColumn classes = new IntColumn();
  private final IntColumn requestCounts = new IntColumn();
  private final DoubleColumn sensitivities = new DoubleColumn();
  private final IntColumn firstOptions = new IntColumn();
  private final IntColumn nodes = new IntColumn();
  private final DoubleColumn preferences = new DoubleColumn();
  private final IntColumn competing = new IntColumn();

  /** The last customer that allows each slot, to notice demands that share one. */
  private final int[] lastToAllow;

  private final int[] lastTrajectory;
  private int day = Customers.EVERY_DATE;
  private long idCharacters;
  private boolean built;

  public CustomersBuilder(Network network) {
    this.network = network;
    this.slots = network.slots();
    this.matching = new SlotMatching(slots);
    this.lastToAllow = new int[slots];
    this.lastTrajectory = new int[slots];
    Arrays.fill(lastToAllow, -1);
    firstOptions.add(0);
  }

  /** Sets the date of the customers that follow; with null they hold on all dates. */
  public CustomersBuilder date(@Nullable LocalDate date) {
    day = date == null ? Customers.EVERY_DATE : Math.toIntExact(date.toEpochDay());
    return this;
  }

  /** Adds a customer given by ids, with its date and its demands. */
  public CustomersBuilder add(Customer customer) {
    int contract;
    int[] trajectory;
    int[] applications;
    try {
      contract = network.contractIndex().require(customer.contract());
      trajectory = customer.trajectory().stream().mapToInt(network.cellIndex()::require).toArray();
      applications =
          customer.demands().stream()
              .mapToInt(demand -> network.applicationIndex().require(demand.application()))
              .toArray();
    } catch (BadInputException e) {
      throw e.at(Wording.named("customer", customer.id()));
    }
    date(customer.date()).customer(customer.id(), contract, customer.count(), trajectory);
    for (int i = 0; i < applications.length; i++) {
      Customer.Demand demand = customer.demands().get(i);
      double[] row =
          demand.preferences().stream().mapToDouble(rho -> rho == null ? RULED_OUT : rho).toArray();
      demand(applications[i], demand.requests(), demand.sensitivity(), row);
    }
    return this;
  }

  /** Starts a customer. The trajectory, a cell's position for each slot, is copied. */
  public CustomersBuilder customer(String id, int contract, int count, int[] trajectory) {
    Checks.id(id, "a customer");
    if (isFull()) {
      requireHeapFor(ids.size(), "a scenario of more than " + ids.size() + " customers");
    }
    ids.add(id, day, days);
    days.add(day);
    Limits.requireAtMost(ids.size(), Limits.CUSTOMER_ROWS, "customer rows or more");
    Limits.requireAtMost(nodes.size(), MOST_OPTIONS, "allowed slots in all demands");
    idCharacters += id.length();
    if (count < 1 || count > Limits.COUNT) {
      Checks.within(count, 1, Limits.COUNT, place() + ": count");
    }
    if (trajectory.length != slots) {
      throw wrongLength(place() + ": trajectory", trajectory.length);
    }
    contracts.add(contract);
    counts.add(count);
    trajectories.append(trajectory);
    System.arraycopy(trajectory, 0, lastTrajectory, 0, slots);
    firstDemands.add(owners.size());
    return this;
  }

  /** Adds a demand to the last customer. The preferences, one for each slot, are copied. */
  public CustomersBuilder demand(int application, int requests, double sensitivity, double[] row) {
    int customer = ids.size() - 1;
    int klass = network.klass(application, contracts.getInt(customer));
    requireDemand(customer, klass, sensitivity, row.length);
    boolean competes = false;
    for (int slot = 0; slot < slots; slot++) {
      if (Double.isNaN(row[slot])) {
        continue;
      }
      if (Math.abs(row[slot]) > Limits.MAGNITUDE) {
        String what = place(klass) + ": the preference of slot " + slot;
        Checks.within(row[slot], -Limits.MAGNITUDE, Limits.MAGNITUDE, what);
      }
      nodes.add(lastTrajectory[slot] * slots + slot);
      // Adding zero turns −0 into 0, so that equal preferences have equal bits.
      preferences.add(row[slot] + 0.0);
      competes |= lastToAllow[slot] == customer;
      lastToAllow[slot] = customer;
    }
    int allowed = nodes.size() - firstOptions.getInt(owners.size());
    if (requests < 0) {
      Checks.within(requests, 0, allowed, place(klass) + ": requests");
    }
    if (requests > allowed) {
      throw new BadInputException(
          "%s: %s requests do not fit the %s allowed slots"
              .formatted(place(klass), requests, allowed));
    }
    owners.add(customer);
    classes.add(klass);
    requestCounts.add(requests);
    sensitivities.add(sensitivity);
    firstOptions.add(nodes.size());
    if (competes) {
      requireRoomForAllDemands(customer);
    }
    return this;
  }

  private void requireDemand(int customer, int klass, double sensitivity, int preferenceCount) {
    for (int earlier = firstDemands.getInt(customer); earlier < owners.size(); earlier++) {
      if (classes.getInt(earlier) == klass) {
        throw new BadInputException(place(klass) + ": the application is named twice");
      }
    }
    if (network.listPrice(klass) == 0) {
      throw new BadInputException(place(klass) + ": the application has no list_price");
    }
    if (!Checks.isPositive(sensitivity)) {
      Checks.positive(sensitivity, place(klass) + ": sensitivity");
    }
    if (preferenceCount != slots) {
      throw wrongLength(place(klass) + ": preferences", preferenceCount);
    }
  }

  private void requireRoomForAllDemands(int customer) {
    if (competing.isEmpty() || competing.getInt(competing.size() - 1) != customer) {
      competing.add(customer);
    }
    if (!matching.fits(
        firstDemands.getInt(customer), owners.size(), requestCounts, firstOptions, nodes)) {
      throw new BadInputException(
          place() + ": the demands' requests do not fit their allowed slots at one request a slot");
    }
  }

  /** Whether the heap is too small for one more customer. */
  public boolean isFull() {
    return PROCESS_BYTES + columnBytes() > heap;
  }

  /** Refuses this many customers, if they are like those so far and would not fit the heap. */
  public void requireHeapFor(int customers, String job) {
    Limits.requireHeap(PROCESS_BYTES + columnBytes() * customers / Math.max(1, ids.size()), job);
  }

  /** The columns, and half as much again for the one that is being copied into its final array. */
  private long columnBytes() {
    long people = CUSTOMER_BYTES * ids.size() + idCharacters + 4L * trajectories.size();
    return (people + 24L * owners.size() + 12L * nodes.size()) * 3 / 2;
  }

  private BadInputException wrongLength(String what, int length) {
    return new BadInputException(
        "%s has %s entries, but the day has %s slots".formatted(what, length, slots));
  }

  private String place() {
    String when = day == Customers.EVERY_DATE ? "" : " on " + LocalDate.ofEpochDay(day);
    return Wording.named("customer", ids.get(ids.size() - 1)) + when;
  }

  private String place(int klass) {
    return place() + ", " + Wording.named("demand", network.applicationOf(klass).id());
  }

  /** Hands the columns over, one at a time so that they never all exist twice. Call it once. */
  public Customers build() {
    if (built) {
      throw new IllegalStateException("the customers have been handed over");
    }
    built = true;
    firstDemands.add(owners.size());
    return new Customers(
        slots,
        new Customers.People(
            ids.toArray(),
            days.handOver(),
            contracts.handOver(),
            counts.handOver(),
            trajectories.handOver(),
            firstDemands.handOver()),
        new Customers.Demands(
            owners.handOver(),
            classes.handOver(),
            requestCounts.handOver(),
            sensitivities.handOver(),
            firstOptions.handOver()),
        nodes.handOver(),
        preferences.handOver(),
        competing.handOver());
  }
}
