package offpeak.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.Scenario;

/**
 * Customers laid out for playing many days. Rows are ordered by their numbers of options and
 * requests, so that the processor can predict the loops over them, and then by cell, so that they
 * touch neighbouring memory. Demands without a request are left out.
 *
 * <p>Each preference is stored less its demand's highest, and stretched by {@link #TIE_BREAK}. So
 * of two choices whose utilities differ only by rounding, the one with the higher Σ ρ wins.
 */
public final class Crowd {
  private static final double TIE_BREAK = 1 + 0x1p-26;
  private static final int CUSTOMER_BITS = 23;
  private static final int CELL_BITS = 17;
  private static final int SHAPE_BITS = 9;

  final int[] customer;
  final int[] count;
  final boolean[] competes;
  final int[] firstDemand;
  final int[] requests;
  final int[] layer;
  final double[] sensitivity;
  final int[] firstOption;
  final int[] place;
  final double[] preference;

  private final Places places;
  private int mostOptions;

  public static Crowd of(Scenario scenario) {
    return of(scenario, new Places(scenario));
  }

  /** The people of one day, in places that other days share. */
  static Crowd of(Scenario day, Places places) {
    return new Crowd(day.customers(), places, playingOrder(day.customers()));
  }

  /** A crowd whose rows are the given customers. */
  Crowd(Scenario scenario, int[] rows) {
    this(scenario.customers(), new Places(scenario), rows);
  }

  private Crowd(Customers customers, Places places, int[] rows) {
    this.places = places;
    customer = rows;
    count = new int[rows.length];
    competes = new boolean[rows.length];
    firstDemand = new int[rows.length + 1];
    int demands = 0;
    int options = 0;
    for (int one : rows) {
      demands += customers.firstDemand(one + 1) - customers.firstDemand(one);
      options += optionsOf(customers, one);
    }
    requests = new int[demands];
    layer = new int[demands];
    sensitivity = new double[demands];
    firstOption = new int[demands + 1];
    place = new int[options];
    preference = new double[options];
    for (int row = 0; row < rows.length; row++) {
      copyRow(customers, row);
    }
  }

  private static int[] playingOrder(Customers customers) {
    return IntStream.range(0, customers.size())
        .filter(one -> requestsOf(customers, one) > 0)
        .mapToLong(one -> sortKey(customers, one))
        .sorted()
        .mapToInt(key -> (int) (key & ((1 << CUSTOMER_BITS) - 1)))
        .toArray();
  }

  private static long sortKey(Customers customers, int one) {
    long shape = ((long) optionsOf(customers, one) << SHAPE_BITS) | requestsOf(customers, one);
    return (((shape << CELL_BITS) | customers.cell(one, 0)) << CUSTOMER_BITS) | one;
  }

  private static int optionsOf(Customers customers, int one) {
    return customers.firstOption(customers.firstDemand(one + 1))
        - customers.firstOption(customers.firstDemand(one));
  }

  private static int requestsOf(Customers customers, int one) {
    int requests = 0;
    for (int d = customers.firstDemand(one); d < customers.firstDemand(one + 1); d++) {
      requests += customers.requests(d);
    }
    return requests;
  }

  private void copyRow(Customers customers, int row) {
    int one = customer[row];
    int next = firstDemand[row];
    for (int d = customers.firstDemand(one); d < customers.firstDemand(one + 1); d++) {
      if (customers.requests(d) > 0) {
        copyDemand(customers, d, next++);
      }
    }
    firstDemand[row + 1] = next;
    count[row] = customers.count(one);
    competes[row] = next - firstDemand[row] > 1 && customers.competes(one);
    mostOptions = Math.max(mostOptions, options(row));
  }

  private void copyDemand(Customers customers, int source, int demand) {
    requests[demand] = customers.requests(source);
    layer[demand] = places.layerOf(customers.klass(source));
    sensitivity[demand] = customers.sensitivity(source);
    int from = customers.firstOption(source);
    int to = customers.firstOption(source + 1);
    double highest = Double.NEGATIVE_INFINITY;
    for (int option = from; option < to; option++) {
      highest = Math.max(highest, customers.preference(option));
    }
    int next = firstOption[demand];
    for (int option = from; option < to; option++) {
      place[next] = places.place(layer[demand], customers.node(option));
      preference[next++] = (customers.preference(option) - highest) * TIE_BREAK;
    }
    firstOption[demand + 1] = next;
  }

  public Places places() {
    return places;
  }

  public int rows() {
    return customer.length;
  }

  /** The people that a row stands for. */
  public int count(int row) {
    return count[row];
  }

  /** The options of all of a row's demands. */
  public int options(int row) {
    return firstOption[firstDemand[row + 1]] - firstOption[firstDemand[row]];
  }

  int mostOptions() {
    return mostOptions;
  }

  /** For each place, whether a request could land there. */
  public boolean[] reachable() {
    boolean[] reachable = new boolean[places.size()];
    Arrays.stream(place, 0, firstOption[firstDemand[rows()]]).forEach(at -> reachable[at] = true);
    return reachable;
  }
}
