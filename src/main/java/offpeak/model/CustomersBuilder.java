package offpeak.model;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.objects.ObjectOpenHashSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/** Collects customers into columns and checks each as it comes. */
public final class CustomersBuilder {
  /** The preference of a slot that is ruled out. */
  public static final double RULED_OUT = Double.NaN;

  private static final int HEAP_CHECK_INTERVAL = 1 << 12;

  private final Network network;
  private final int slots;
  private final SlotMatching matching;
  private final Set<String> knownIds = new ObjectOpenHashSet<>();
  private final List<String> ids = new ArrayList<>();
  private final IntArrayList contracts = new IntArrayList();
  private final IntArrayList counts = new IntArrayList();
  private final IntArrayList trajectories = new IntArrayList();
  private final IntArrayList firstDemands = new IntArrayList();
  private final IntArrayList owners = new IntArrayList();
  private final IntArrayList classes = new IntArrayList();
  private final IntArrayList requestCounts = new IntArrayList();
  private final DoubleArrayList sensitivities = new DoubleArrayList();
  private final IntArrayList firstOptions = IntArrayList.of(0);
  private final IntArrayList nodes = new IntArrayList();
  private final DoubleArrayList preferences = new DoubleArrayList();
  private final IntArrayList competing = new IntArrayList();

  /** The last customer that allows each slot, to notice demands that share one. */
  private final int[] lastToAllow;

  public CustomersBuilder(Network network) {
    this.network = network;
    this.slots = network.slots();
    this.matching = new SlotMatching(slots);
    this.lastToAllow = new int[slots];
    Arrays.fill(lastToAllow, -1);
  }

  /** Adds a customer given by ids, with its demands. */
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
      throw e.at(Checks.named("customer", customer.id()));
    }
    customer(customer.id(), contract, customer.count(), trajectory);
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
    if (!knownIds.add(id)) {
      throw new BadInputException(Checks.named("customer", id) + " is listed twice");
    }
    ids.add(id);
    Limits.requireAtMost(ids.size(), Limits.CUSTOMER_ROWS, "customer rows or more");
    if (ids.size() % HEAP_CHECK_INTERVAL == 0) {
      requireHeap();
    }
    if (count < 1 || count > Limits.COUNT) {
      Checks.within(count, 1, Limits.COUNT, place() + ": count");
    }
    if (trajectory.length != slots) {
      throw wrongLength(place() + ": trajectory", trajectory.length);
    }
    contracts.add(contract);
    counts.add(count);
    trajectories.addElements(trajectories.size(), trajectory);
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
      nodes.add(trajectories.getInt(customer * slots + slot) * slots + slot);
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

  /** A growing column and its final copy stand side by side, hence the factor. */
  private void requireHeap() {
    long bytes = 100L * ids.size() + 4L * trajectories.size() + 12L * nodes.size();
    Limits.requireHeap(bytes * 5 / 2, "a scenario of " + ids.size() + " customers or more");
  }

  private BadInputException wrongLength(String what, int length) {
    return new BadInputException(
        "%s has %s entries, but the day has %s slots".formatted(what, length, slots));
  }

  private String place() {
    return Checks.named("customer", ids.get(ids.size() - 1));
  }

  private String place(int klass) {
    return place() + ", " + Checks.named("demand", network.applicationOf(klass).id());
  }

  public Customers build() {
    int[] firstDemand = Arrays.copyOf(firstDemands.elements(), ids.size() + 1);
    firstDemand[ids.size()] = owners.size();
    return new Customers(
        slots,
        new Customers.People(
            ids.toArray(String[]::new),
            contracts.toIntArray(),
            counts.toIntArray(),
            trajectories.toIntArray(),
            firstDemand),
        new Customers.Demands(
            owners.toIntArray(),
            classes.toIntArray(),
            requestCounts.toIntArray(),
            sensitivities.toDoubleArray(),
            firstOptions.toIntArray()),
        nodes.toIntArray(),
        preferences.toDoubleArray(),
        competing.toIntArray());
  }
}
