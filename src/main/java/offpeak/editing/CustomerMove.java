package offpeak.editing;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Limits;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/**
 * Moves customers' days by some slots. The requests of a date that pass midnight become a customer
 * of their own on the neighbouring date, with the slots to which they could shift.
 */
final class CustomerMove {
  /** Ends the id of the part that has passed midnight. */
  private static final String PASSED = "~";

  private final Network network;
  private final Customers customers;
  private final Set<LocalDate> kept;
  private final CustomersBuilder builder;
  private final int slots;

  /** No id has so many marks at its end, so a part never takes another customer's. */
  private final String suffix;

  CustomerMove(
      Network network, Customers customers, List<LocalDate> kept, CustomersBuilder builder) {
    this.network = network;
    this.customers = customers;
    this.kept = new HashSet<>(kept);
    this.builder = builder;
    this.slots = network.slots();
    String marks = PASSED;
    for (int row = 0; row < customers.size(); row++) {
      while (customers.id(row).endsWith(marks)) {
        marks += PASSED;
      }
    }
    this.suffix = marks;
  }

  void add(int row, int later) {
    LocalDate date = customers.date(row);
    int first = customers.firstDemand(row);
    // Demands that compete for slots are one choice, which cannot be taken apart.
    boolean whole = date == null || customers.competes(row);
    Share[] shares = new Share[customers.firstDemand(row + 1) - first];
    Arrays.setAll(shares, index -> share(first + index, whole ? 0 : later));
    boolean passes = Arrays.stream(shares).anyMatch(share -> share.requests(true) > 0);
    if (!passes || Arrays.stream(shares).anyMatch(share -> share.requests(false) > 0)) {
      addPart(row, date, later, shares, false);
    }
    if (passes && date != null) {
      addPart(row, date.plusDays(Integer.signum(later)), later, shares, true);
    }
  }

  /**
   * A demand, with the slots of the requests that it makes without discounts.
   *
   * @param later the slots that decide which of them pass midnight
   */
  private record Share(int demand, int[] requested, int later, int slots) {
    int requests(boolean passed) {
      return (int) Arrays.stream(requested).filter(slot -> passes(slot) == passed).count();
    }

    /** An idle slot goes with the nearest request. */
    boolean goesWithPassed(int slot) {
      int nearest = -1;
      for (int other : requested) {
        nearest = nearest < 0 || distance(slot, other) < distance(slot, nearest) ? other : nearest;
      }
      return nearest >= 0 && passes(nearest);
    }

    private int distance(int one, int other) {
      return Math.min(Math.abs(one - other), slots - Math.abs(one - other));
    }

    private boolean passes(int slot) {
      return slot + later < 0 || slot + later >= slots;
    }
  }

  private Share share(int demand, int later) {
    int[] requested =
        options(demand)
            .boxed()
            .sorted(Comparator.comparingDouble(option -> -customers.preference(option)))
            .limit(customers.requests(demand))
            .mapToInt(customers::slot)
            .toArray();
    return new Share(demand, requested, later, slots);
  }

  private IntStream options(int demand) {
    return IntStream.range(customers.firstOption(demand), customers.firstOption(demand + 1));
  }

  private void addPart(
      int row, @Nullable LocalDate date, int later, Share[] shares, boolean passed) {
    if (date != null && !kept.contains(date)) {
      return;
    }
    int[] trajectory = new int[slots];
    Arrays.setAll(trajectory, slot -> customers.cell(row, Math.floorMod(slot - later, slots)));
    builder
        .date(date)
        .customer(id(row, passed), customers.contract(row), customers.count(row), trajectory);
    double[] preferences = new double[slots];
    for (Share share : shares) {
      int demand = share.demand();
      Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
      options(demand)
          .filter(option -> share.goesWithPassed(customers.slot(option)) == passed)
          .forEach(
              option ->
                  preferences[Math.floorMod(customers.slot(option) + later, slots)] =
                      customers.preference(option));
      if (share.requests(passed) > 0 || (!passed && share.requested().length == 0)) {
        int application = customers.klass(demand) / network.contracts().size();
        builder.demand(
            application, share.requests(passed), customers.sensitivity(demand), preferences);
      }
    }
  }

  private String id(int row, boolean passed) {
    String id = customers.id(row);
    if (!passed) {
      return id;
    }
    return (id.length() + suffix.length() <= Limits.ID_LENGTH ? id : "row " + row) + suffix;
  }
}
