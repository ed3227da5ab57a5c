package offpeak.pilot;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.model.Satisfaction;
import offpeak.model.Scenario;

/** Chooses the cells in which a schedule relieves most, and the controls that suit them best. */
final class CellChoice {
  private static final double USUAL_SHARE_TREATED = 0.3;
  private static final int MOST_USUALLY_TREATED = 50;
  private static final int CONTROLS_PER_TREATED = 2;
  private static final int USUAL_FEWEST_CONTROLS = 10;

  private final Scenario scenario;
  private final Network network;
  private final Panel panel;
  private final int[] days;

  CellChoice(Scenario scenario, Panel panel) {
    this.scenario = scenario;
    this.network = scenario.network();
    this.panel = panel;
    this.days = panel.before();
  }

  /** Takes the responses to the whole schedule. Cells that had an outage come last. */
  int[] treated(PilotRequest request, Result result, Responses responses) {
    Set<String> controls = Set.copyOf(request.controlCells());
    int[] open =
        Arrays.stream(Groups.discountedCells(network, result.schedule()))
            .filter(cell -> !controls.contains(network.cells().get(cell).id()))
            .toArray();
    long usual = Math.round(USUAL_SHARE_TREATED * network.cells().size());
    int count =
        Objects.requireNonNullElse(request.treated(), (int) Math.min(MOST_USUALLY_TREATED, usual));
    return best(open, count, cell -> relief(cell, responses, result.settings().overloadPenalty()));
  }

  private double relief(int cell, Responses responses, double penalty) {
    Cell place = network.cells().get(cell);
    double relief = 0;
    for (int day : days) {
      for (int slot = 0; slot < network.slots(); slot++) {
        int node = network.node(cell, slot);
        int users = panel.users(day, node);
        double with = Math.max(0, users + responses.shift(day, node));
        relief += harm(place, users, penalty) - harm(place, with, penalty);
      }
    }
    return relief;
  }

  private double harm(Cell cell, double users, double penalty) {
    return users * (1 - Satisfaction.of(network, 0, cell, users))
        + penalty * Math.max(0, users - cell.capacity());
  }

  /** Cells whose load has moved like the treated cells', less the share that discounts can draw. */
  int[] controls(int[] treated, double[] shared) {
    double[] theirs = course(treated);
    int[] others =
        IntStream.range(0, network.cells().size())
            .filter(cell -> Arrays.binarySearch(treated, cell) < 0)
            .toArray();
    return best(
        others,
        Math.max(USUAL_FEWEST_CONTROLS, CONTROLS_PER_TREATED * treated.length),
        cell -> {
          double[] own = course(new int[] {cell});
          return correlation(theirs, own) - shared[cell] / Math.max(1, Arrays.stream(own).sum());
        });
  }

  private int[] best(int[] cells, int count, IntToDoubleFunction merit) {
    double[] merits = new double[network.cells().size()];
    boolean[] wasDown = new boolean[merits.length];
    for (int cell : cells) {
      merits[cell] = merit.applyAsDouble(cell);
      wasDown[cell] = !Arrays.stream(days).allMatch(day -> panel.isUp(day, cell));
    }
    return Arrays.stream(cells)
        .boxed()
        .sorted(
            Comparator.<Integer, Boolean>comparing(cell -> wasDown[cell])
                .thenComparingDouble(cell -> -merits[cell]))
        .limit(count)
        .mapToInt(cell -> cell)
        .sorted()
        .toArray();
  }

  /** For each cell, the requests over all dates of people who could take them to a discount. */
  double[] sharedRequests(boolean[] discounted) {
    Customers customers = scenario.customers();
    double[] shared = new double[network.cells().size()];
    for (int demand = 0; demand < customers.demands(); demand++) {
      int first = customers.firstOption(demand);
      int end = customers.firstOption(demand + 1);
      if (IntStream.range(first, end).anyMatch(option -> discounted[customers.node(option)])) {
        int customer = customers.customer(demand);
        double dates = customers.date(customer) == null ? days.length : 1;
        double each =
            dates * customers.count(customer) * customers.requests(demand) / (end - first);
        for (int option = first; option < end; option++) {
          shared[customers.node(option) / network.slots()] += each;
        }
      }
    }
    return shared;
  }

  double sharedLoad(int[] control, double[] shared) {
    double load = Math.max(1, Arrays.stream(course(control)).sum());
    return Math.min(1, Arrays.stream(control).mapToDouble(cell -> shared[cell]).sum() / load);
  }

  double likeness(Groups groups) {
    return correlation(course(groups.treated), course(groups.control));
  }

  /** Some cells' users in each slot of each date. */
  private double[] course(int[] cells) {
    int slots = network.slots();
    double[] course = new double[days.length * slots];
    for (int cell : cells) {
      for (int at = 0; at < course.length; at++) {
        course[at] += panel.users(days[at / slots], network.node(cell, at % slots));
      }
    }
    return course;
  }

  private static double correlation(double[] one, double[] other) {
    double scale = Math.sqrt(covariation(one, one) * covariation(other, other));
    return scale > 0 ? covariation(one, other) / scale : 0;
  }

  private static double covariation(double[] one, double[] other) {
    double mean = Arrays.stream(one).average().orElse(0);
    double otherMean = Arrays.stream(other).average().orElse(0);
    return IntStream.range(0, one.length)
        .mapToDouble(at -> (one[at] - mean) * (other[at] - otherMean))
        .sum();
  }
}
