package offpeak.intake.counters;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.columns.Role;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.EitherDateOrder;
import offpeak.intake.records.Moment;
import offpeak.intake.records.RecordFiles;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.ImportReport.DayFound;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.RowReader;
import offpeak.intake.values.Ids;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.work.Work;

/** Imports counters. A share of each node's users becomes a customer, and the rest background. */
public final class LoadImport {
  public static final double DEFAULT_SHIFTABLE = 0.2;

  /** The room that a customer's id has for its cell's. */
  private static final int CELL_ID_LENGTH = Limits.ID_LENGTH - "@00:00".length();

  private final RecordOptions options;
  private final BigDecimal shiftable;
  private final Day day;
  private final Notes notes = new Notes();

  private LoadImport(RecordOptions options, double shiftable) {
    this.options = options;
    this.shiftable = BigDecimal.valueOf(shiftable);
    this.day = options.slots();
  }

  /** {@code shiftable} is the share of the users who can move their request. */
  public static Imported run(ImportFile file, RecordOptions options, double shiftable, Work work) {
    if (!(shiftable >= 0 && shiftable <= 1)) {
      throw new BadInputException("--shiftable is a share from 0 to 1, but is " + shiftable);
    }
    return EitherDateOrder.run(
        options, settled -> new LoadImport(settled, shiftable).read(file, work));
  }

  private Imported read(ImportFile file, Work work) {
    RecordFiles files = RecordFiles.open(file, RecordKind.LOAD, options, notes);
    SeenCells cells = new SeenCells(files.columns(), options.reading(), notes);
    NodeMeans means = means(files.columns(), cells, work.phase("Reading counters", 0, 0.8));
    cells.complete(files.cells(), work.phase("Reading the cell list", 0.8, 0.9));
    CellPlan plan =
        new CellPlan(
            cells, means.cells(), options.zones(), notes, work.phase("Grouping cells", 0.9, 1));
    return new Imported(
        scenario(options.nameFor(file), plan, users(means, cells, plan)), notes.report());
  }

  private NodeMeans means(Columns columns, SeenCells cells, Work work) {
    CounterRows rows = new CounterRows(columns, options, notes);
    NodeMeans means = new NodeMeans(day);
    LocalDate only = options.day();
    BitSet days = new BitSet();
    RowReader.read(
        columns.table(),
        RowReader.Policy.SKIP,
        notes,
        work,
        row -> {
          String id = Ids.read(columns.text(row, Role.CELL), "the cell");
          List<CounterRows.Counter> counters = rows.read(row);
          int cell = cells.add(id, row);
          for (CounterRows.Counter counter : counters) {
            days.set(counter.time().day());
            if (only == null || only.toEpochDay() == counter.time().day()) {
              means.add(cell, counter.time(), counter.users());
            }
          }
        });
    rows.finish(notes);
    notes.days(
        days.stream()
            .filter(each -> each > 2 * Moment.UNDATED)
            .mapToObj(each -> new DayFound(LocalDate.ofEpochDay(each).toString(), null))
            .toList(),
        only == null ? null : only.toString());
    if (means.cells().isEmpty()) {
      throw new BadInputException(columns.table().place() + " has no counters on " + only);
    }
    if (means.days() > 1) {
      notes.assumed(
          "A cell's users in a slot are the mean over %s (--day)."
              .formatted(Words.count(means.days(), "day")));
    }
    if (means.repeats() > 0) {
      notes.warn(
          ("A cell has more than one counter for the same time, %s in all. They were averaged, not"
                  + " added; if they are parts of the cell's users, add them up first.")
              .formatted(Words.count(means.repeats(), "time")));
    }
    return means;
  }

  /** The users at each node; a zone has the sum of its cells'. */
  private long[] users(NodeMeans means, SeenCells cells, CellPlan plan) {
    long[] users = new long[plan.size() * day.slots()];
    List<String> gaps = new ArrayList<>();
    long gapCount = 0;
    for (int cell : means.cells().stream().toArray()) {
      for (int slot = 0; slot < day.slots(); slot++) {
        users[plan.target(cell) * day.slots() + slot] += means.users(cell, slot);
        if (!means.hasRows(cell, slot) && ++gapCount <= ImportReport.LISTED) {
          gaps.add(cells.id(cell) + " at " + day.clock(slot));
        }
      }
    }
    if (gapCount > 0) {
      notes.warn(
          "Counters are missing for %s, which got no users: %s."
              .formatted(Words.count(gapCount, "cell-slot"), Words.some(gaps, gapCount)));
    }
    return users;
  }

  private Scenario scenario(String name, CellPlan plan, long[] users) {
    Application data = new Application(Defaults.APPLICATION, false, Defaults.LIST_PRICE);
    Network network =
        Network.of(
            day, Defaults.CURRENCY, List.of(Contract.STANDARD), List.of(data), plan.cells(users));
    CustomersBuilder customers = new CustomersBuilder(network);
    int[] background = new int[users.length];
    for (int node = 0; node < users.length; node++) {
      int count =
          shiftable
              .multiply(BigDecimal.valueOf(users[node]))
              .setScale(0, RoundingMode.HALF_UP)
              .intValue();
      background[node] = (int) users[node] - count;
      if (count > 0) {
        addCustomer(customers, network, node, count);
      }
    }
    notes.assumed(
        "%s%% of the users can move their request (--shiftable), within their own cell; the rest are background."
            .formatted(shiftable.movePointRight(2).stripTrailingZeros().toPlainString()));
    Defaults.explain(network, options.shift(), notes);
    Scenario scenario =
        new Scenario(
            name, network.withBackground(new Loads(new int[][] {background})), customers.build());
    if (scenario.customers().size() == 0) {
      notes.warn(
          "No cell has enough users for one of them to move, so discounts can change nothing.");
    }
    return scenario;
  }

  private void addCustomer(CustomersBuilder customers, Network network, int node, int count) {
    int cell = node / day.slots();
    int own = network.slotOf(node);
    int[] trajectory = new int[day.slots()];
    Arrays.fill(trajectory, cell);
    double[] preferences = new double[day.slots()];
    Arrays.setAll(
        preferences,
        slot ->
            slot == own
                ? Defaults.USED
                : Math.abs(slot - own) <= options.shift()
                    ? Defaults.IN_REACH
                    : CustomersBuilder.RULED_OUT);
    String id = network.cellOf(node).id();
    customers
        .customer(
            id.length() <= CELL_ID_LENGTH ? id + "@" + day.clock(own) : "node " + node,
            0,
            count,
            trajectory)
        .demand(0, 1, Defaults.sensitivity(Contract.STANDARD.id()), preferences);
  }
}
