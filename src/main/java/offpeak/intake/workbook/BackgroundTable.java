package offpeak.intake.workbook;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.intake.table.Row;
import offpeak.model.Background;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/** Reads the table of background users, whose rows hold on one date or on all. */
final class BackgroundTable {
  /** The users of one date or of all, and which pairs of a cell and a class have had their row. */
  private record Rows(int[][] users, BitSet seen) {}

  private final Network network;
  private final Rows everyDate;
  private final SortedMap<LocalDate, Rows> byDate = new TreeMap<>();

  private BackgroundTable(Network network) {
    this.network = network;
    this.everyDate = noRows();
  }

  static Background read(PartTables tables, Network network) {
    BackgroundTable table = new BackgroundTable(network);
    tables.read(Part.BACKGROUND, network.day(), table::add);
    SortedMap<LocalDate, Loads> dated = new TreeMap<>();
    table.byDate.forEach((date, rows) -> dated.put(date, new Loads(rows.users)));
    return new Background(new Loads(table.everyDate.users), dated);
  }

  private Rows noRows() {
    return new Rows(new int[network.classes()][network.nodes()], new BitSet());
  }

  private Rows rowsOf(@Nullable LocalDate date) {
    if (date == null) {
      return everyDate;
    }
    if (!byDate.containsKey(date)) {
      Limits.requireAtMost(byDate.size() + 1, Limits.DATES, "dates or more");
      Background.requireHeap(byDate.size() + 1, network.classes(), network.nodes());
    }
    return byDate.computeIfAbsent(date, first -> noRows());
  }

  private void add(PartColumns columns, Row row) {
    int cell = network.cellIndex().require(columns.text(row, "cell"));
    int klass =
        network.requireClass(columns.text(row, "application"), columns.text(row, "contract"));
    Rows rows = rowsOf(columns.date(row));
    if (rows.seen.get(cell * network.classes() + klass)) {
      throw new BadInputException("this cell, application and contract are listed twice");
    }
    rows.seen.set(cell * network.classes() + klass);
    for (int slot = 0; slot < network.slots(); slot++) {
      rows.users[klass][network.node(cell, slot)] = columns.loadAt(row, slot);
    }
  }
}
