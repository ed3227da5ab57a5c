package offpeak.formats;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.model.Background;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import org.jspecify.annotations.Nullable;

/** A file's background rows, kept until the network that they refer to is known. */
final class BackgroundRows {
  static final String KIND = "background row";

  private static final List<String> KEYS =
      List.of("cell", "application", "contract", "load", "date");
  private static final int ROW_BYTES = 200;

  private record Row(
      String cell, String application, String contract, int[] load, @Nullable LocalDate date) {}

  private final List<Row> rows = new ArrayList<>();
  private long bytes;

  void add(Entry entry) {
    entry.only(KEYS);
    int[] load = entry.list("load", Values::whole).stream().mapToInt(Integer::intValue).toArray();
    LocalDate date = entry.has("date") ? entry.get("date", Values::date) : null;
    Row row =
        new Row(entry.text("cell"), entry.text("application"), entry.text("contract"), load, date);
    rows.add(row);
    bytes += ROW_BYTES + (long) Integer.BYTES * load.length;
    bytes += row.cell.length() + row.application.length() + row.contract.length();
    Limits.requireHeap(2 * bytes, "a background of this many rows");
  }

  /** The rows as loads. Rows for the same cell, class and date add up. */
  Background loads(Network network, List<LocalDate> dates) {
    Background.requireHeap(dates.size(), network.classes(), network.nodes());
    SortedMap<LocalDate, int[][]> byDate = new TreeMap<>();
    dates.forEach(date -> byDate.put(date, new int[network.classes()][network.nodes()]));
    int[][] users = new int[network.classes()][network.nodes()];
    for (int position = 0; position < rows.size(); position++) {
      Row row = rows.get(position);
      try {
        int[][] into = row.date == null ? users : byDate.get(row.date);
        if (into == null) {
          throw new BadInputException(row.date + " is not among the scenario's dates");
        }
        addUp(row, network, into);
      } catch (BadInputException e) {
        String cell = JsonFaults.named("cell", row.cell);
        throw e.at("%s number %s (%s)".formatted(KIND, position + 1, cell));
      }
    }
    SortedMap<LocalDate, Loads> loads = new TreeMap<>();
    byDate.forEach((date, own) -> loads.put(date, new Loads(own)));
    return new Background(new Loads(users), loads);
  }

  private static void addUp(Row row, Network network, int[][] users) {
    int cell = network.cellIndex().require(row.cell);
    int application = network.applicationIndex().require(row.application);
    int[] ofClass =
        users[network.klass(application, network.contractIndex().require(row.contract))];
    if (row.load.length != network.slots()) {
      throw JsonFaults.wrongLength("load", row.load.length, network.slots());
    }
    for (int slot = 0; slot < row.load.length; slot++) {
      int node = network.node(cell, slot);
      if (row.load[slot] < 0) {
        throw new BadInputException(
            "the load of slot %s must be 0 or more, but is %s".formatted(slot, row.load[slot]));
      }
      long sum = (long) ofClass[node] + row.load[slot];
      Limits.requireAtMost(sum, Limits.USERS_AT_NODE, "users in one slot");
      ofClass[node] = (int) sum;
    }
  }
}
