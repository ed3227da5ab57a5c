package offpeak.intake.counters;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.Reach;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Shares;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.Application;
import offpeak.model.Background;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** Makes the scenario: a share of each node's users becomes a customer, and the rest background. */
final class LoadScenario {
  /** The room that a customer's id has for its cell's. */
  private static final int CELL_ID_LENGTH = Limits.ID_LENGTH - "@00:00".length();

  private final RecordOptions options;
  private final BigDecimal shiftable;
  private final Day day;
  private final Reach reach;
  private final Notes notes;

  LoadScenario(RecordOptions options, double shiftable, Notes notes) {
    this.options = options;
    this.shiftable = BigDecimal.valueOf(shiftable);
    this.day = options.slots();
    this.reach = options.reach();
    this.notes = notes;
  }

  /** {@code users} has a layer for each date, or without dates the one day. */
  Scenario build(String name, CellPlan plan, List<LocalDate> dates, long[][] users) {
    long[] peaks = new long[users[0].length];
    Arrays.stream(users)
        .forEach(layer -> Arrays.setAll(peaks, node -> Math.max(peaks[node], layer[node])));
    int[][] movers =
        Arrays.stream(users)
            .map(layer -> Arrays.stream(layer).mapToInt(this::movers).toArray())
            .toArray(int[][]::new);
    long requests = Arrays.stream(movers).flatMapToInt(Arrays::stream).asLongStream().sum();
    double price = options.terms().priceFor((double) requests / users.length);
    Network network =
        Network.of(
            day,
            options.terms().currency(),
            List.of(Contract.STANDARD),
            List.of(new Application(Defaults.APPLICATION, false, price)),
            plan.cells(peaks));
    network = network.withDatedBackground(background(network, dates, users, movers));
    CustomersBuilder customers = customers(network, dates, movers, price);
    notes.assumed(
        "%s of the users can move their request (--shiftable), within their own cell; the rest are background."
            .formatted(Shares.percent(shiftable.doubleValue())));
    if (requests == 0) {
      notes.warn(
          "No cell has enough users for one of them to move, so discounts can change nothing.");
    }
    return new Scenario(name, Defaults.explained(network, options, notes), customers.build());
  }

  private int movers(long users) {
    return shiftable
        .multiply(BigDecimal.valueOf(users))
        .setScale(0, RoundingMode.HALF_UP)
        .intValue();
  }

  private static Background background(
      Network network, List<LocalDate> dates, long[][] users, int[][] movers) {
    if (dates.isEmpty()) {
      return Background.ofOneDay(stayers(users[0], movers[0]));
    }
    SortedMap<LocalDate, Loads> byDate = new TreeMap<>();
    for (int layer = 0; layer < dates.size(); layer++) {
      byDate.put(dates.get(layer), stayers(users[layer], movers[layer]));
    }
    return new Background(Loads.none(network.classes(), network.nodes()), byDate);
  }

  private static Loads stayers(long[] users, int[] movers) {
    int[] stayers = new int[users.length];
    Arrays.setAll(stayers, node -> (int) users[node] - movers[node]);
    return new Loads(new int[][] {stayers});
  }

  private CustomersBuilder customers(
      Network network, List<LocalDate> dates, int[][] movers, double price) {
    long rows =
        Arrays.stream(movers).flatMapToInt(Arrays::stream).filter(count -> count > 0).count();
    Limits.requireAtMost(
        rows,
        Limits.CUSTOMER_ROWS,
        "customers, one for each cell, slot and date (--zones or fewer --dates make fewer)");
    double sensitivity = options.terms().sensitivity(Contract.STANDARD.id(), price);
    CustomersBuilder customers = new CustomersBuilder(network);
    int[] trajectory = new int[day.slots()];
    for (int layer = 0; layer < movers.length; layer++) {
      customers.date(dates.isEmpty() ? null : dates.get(layer));
      for (int node = 0; node < network.nodes(); node++) {
        if (movers[layer][node] > 0) {
          Arrays.fill(trajectory, node / day.slots());
          customers
              .customer(id(network, node), 0, movers[layer][node], trajectory)
              .demand(0, 1, sensitivity, reach.preferencesAround(network.slotOf(node)));
        }
        if (customers.isFull()) {
          customers.requireHeapFor((int) rows, "a scenario of " + Words.count(rows, "customer"));
        }
      }
    }
    return customers;
  }

  private String id(Network network, int node) {
    String cell = network.cellOf(node).id();
    return cell.length() <= CELL_ID_LENGTH
        ? cell + "@" + day.clock(network.slotOf(node))
        : "node " + node;
  }
}
