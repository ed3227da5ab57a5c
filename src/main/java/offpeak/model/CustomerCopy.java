package offpeak.model;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;

/** Copies rows of customers into new columns. They were checked once, and are not checked again. */
final class CustomerCopy {
  /**
   * Some rows of a source.
   *
   * @param day a row's epoch day in the copy
   */
  record Rows(Customers from, int[] rows, IntUnaryOperator day) {}

  private final int slots;
  private final Customers.People people;
  private final Customers.Demands demands;
  private final int[] nodes;
  private final double[] preferences;
  private final IntArrayList competing = new IntArrayList();
  private int customer;
  private int demand;
  private int option;

  private CustomerCopy(int slots, int size, int demandCount, int options) {
    this.slots = slots;
    people =
        new Customers.People(
            new String[size],
            new int[size],
            new int[size],
            new int[size],
            new int[size * slots],
            new int[size + 1]);
    demands =
        new Customers.Demands(
            new int[demandCount],
            new int[demandCount],
            new int[demandCount],
            new double[demandCount],
            new int[demandCount + 1]);
    nodes = new int[options];
    preferences = new double[options];
  }

  static Customers of(int slots, List<Rows> parts) {
    long size = 0;
    long demands = 0;
    long options = 0;
    for (Rows part : parts) {
      size += part.rows.length;
      for (int row : part.rows) {
        int first = part.from.firstDemand(row);
        int end = part.from.firstDemand(row + 1);
        demands += end - first;
        options += part.from.firstOption(end) - part.from.firstOption(first);
      }
    }
    Limits.requireAtMost(size, Limits.CUSTOMER_ROWS, "customer rows");
    Limits.requireAtMost(options, CustomersBuilder.MOST_OPTIONS, "allowed slots in all demands");
    CustomerCopy copy = new CustomerCopy(slots, (int) size, (int) demands, (int) options);
    for (Rows part : parts) {
      for (int row : part.rows) {
        copy.add(part.from, row, part.day.applyAsInt(row));
      }
    }
    return new Customers(
        slots,
        copy.people,
        copy.demands,
        copy.nodes,
        copy.preferences,
        copy.competing.toIntArray());
  }

  private void add(Customers from, int row, int day) {
    people.id()[customer] = from.id(row);
    people.day()[customer] = day;
    people.contract()[customer] = from.contract(row);
    people.count()[customer] = from.count(row);
    for (int slot = 0; slot < slots; slot++) {
      people.trajectory()[customer * slots + slot] = from.cell(row, slot);
    }
    for (int old = from.firstDemand(row); old < from.firstDemand(row + 1); old++) {
      demands.customer()[demand] = customer;
      demands.klass()[demand] = from.klass(old);
      demands.requests()[demand] = from.requests(old);
      demands.sensitivity()[demand] = from.sensitivity(old);
      for (int each = from.firstOption(old); each < from.firstOption(old + 1); each++) {
        nodes[option] = from.node(each);
        preferences[option++] = from.preference(each);
      }
      demands.firstOption()[++demand] = option;
    }
    if (from.competes(row)) {
      competing.add(customer);
    }
    people.firstDemand()[++customer] = demand;
  }
}
