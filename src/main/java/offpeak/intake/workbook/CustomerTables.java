package offpeak.intake.workbook;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.BitSet;
import offpeak.intake.report.Words;
import offpeak.intake.table.Row;
import offpeak.intake.values.IdTable;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Limits;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/** Joins the customers with their demands, which may come in any order and wait in columns. */
final class CustomerTables {
  private static final int HEAP_CHECK_INTERVAL = 1 << 12;
  private static final int NONE = -1;

  private final PartTables tables;
  private final Network network;
  private final IdTable owners = new IdTable();
  private final IntArrayList lastDemands = new IntArrayList();
  private final IntArrayList previousDemands = new IntArrayList();
  private final IntArrayList lines = new IntArrayList();
  private final IntArrayList applications = new IntArrayList();
  private final IntArrayList requests = new IntArrayList();
  private final DoubleArrayList sensitivities = new DoubleArrayList();
  private final IntArrayList firstOptions = IntArrayList.of(0);
  private final IntArrayList optionSlots = new IntArrayList();
  private final DoubleArrayList optionPreferences = new DoubleArrayList();

  CustomerTables(PartTables tables, Network network) {
    this.tables = tables;
    this.network = network;
  }

  Customers read() {
    tables.read(Part.DEMANDS, network.day(), this::keepDemand);
    CustomersBuilder customers = new CustomersBuilder(network);
    BitSet claimed = new BitSet();
    int[] trajectory = new int[network.slots()];
    tables.read(
        Part.CUSTOMERS,
        network.day(),
        (columns, row) -> {
          String id = columns.text(row, "id");
          Arrays.setAll(trajectory, slot -> network.cellIndex().require(columns.cellAt(row, slot)));
          int count = columns.isEmpty(row, "count") ? 1 : columns.whole(row, "count");
          LocalDate date = columns.date(row);
          customers
              .date(date)
              .customer(
                  id,
                  network.contractIndex().require(columns.text(row, "contract")),
                  count,
                  trajectory);
          int owner = owners.find(owner(id, date));
          if (owner >= 0) {
            claimed.set(owner);
            addDemands(customers, lastDemands.getInt(owner));
          }
        });
    int stray = claimed.nextClearBit(0);
    if (stray < owners.size()) {
      throw new BadInputException(
              "unknown customer " + Words.quoted(owners.id(stray).replace("\n", " on ")))
          .at(place(lastDemands.getInt(stray)));
    }
    return customers.build();
  }

  /** No id holds a line break, so none can pass for another on a date. */
  private static String owner(String id, @Nullable LocalDate date) {
    return date == null ? id : id + "\n" + date;
  }

  private void keepDemand(PartColumns columns, Row row) {
    int owner = owners.add(owner(columns.text(row, "customer"), columns.date(row)));
    if (owner == lastDemands.size()) {
      lastDemands.add(NONE);
    }
    previousDemands.add(lastDemands.set(owner, lines.size()));
    lines.add((int) row.line());
    applications.add(network.applicationIndex().require(columns.text(row, "application")));
    requests.add(columns.whole(row, "requests"));
    sensitivities.add(columns.number(row, "sensitivity"));
    for (int slot = 0; slot < network.slots(); slot++) {
      double preference = columns.preferenceAt(row, slot);
      if (!Double.isNaN(preference)) {
        optionSlots.add(slot);
        optionPreferences.add(preference);
      }
    }
    firstOptions.add(optionSlots.size());
    if (lines.size() % HEAP_CHECK_INTERVAL == 0) {
      Limits.requireAtMost(owners.size(), Limits.CUSTOMER_ROWS, "customer rows or more");
      // The demands stand here, in the builder and in its result.
      long bytes =
          (300L + 10L * network.slots()) * owners.size()
              + 100L * lines.size()
              + 48L * optionSlots.size();
      Limits.requireHeap(
          bytes, "a scenario of " + Words.count(lines.size(), "demand") + " or more");
    }
  }

  /** Adds a customer's demands in the order of their rows. */
  private void addDemands(CustomersBuilder customers, int last) {
    IntArrayList own = new IntArrayList();
    for (int demand = last; demand != NONE; demand = previousDemands.getInt(demand)) {
      own.add(demand);
    }
    double[] preferences = new double[network.slots()];
    while (!own.isEmpty()) {
      int demand = own.popInt();
      Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
      for (int option = firstOptions.getInt(demand);
          option < firstOptions.getInt(demand + 1);
          option++) {
        preferences[optionSlots.getInt(option)] = optionPreferences.getDouble(option);
      }
      try {
        customers.demand(
            applications.getInt(demand),
            requests.getInt(demand),
            sensitivities.getDouble(demand),
            preferences);
      } catch (BadInputException e) {
        throw e.at("its demand in " + place(demand));
      }
    }
  }

  private String place(int demand) {
    return tables.place(Part.DEMANDS) + ", line " + lines.getInt(demand);
  }
}
