package offpeak.server.publishing;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.formats.CsvTable;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.tariff.RealCells;
import offpeak.tariff.Tariff;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * Sets a proposed schedule against those in force, in the proposal's real cells. Cells and classes
 * are matched by id and slots by wall-clock time, so the scenarios may differ in any way.
 */
final class Changes {
  private static final int LARGEST = 20;
  private static final List<String> CLOCKS =
      IntStream.rangeClosed(0, Day.MINUTES).mapToObj(Day::clockAt).toList();

  /** In the order of a summary's counts. */
  private static final List<Change.Kind> KINDS = List.of(Change.Kind.values());

  private static final int CASES_KEPT = 1000;

  /** Few enough digits that one percentage of two prices does not come back as two. */
  private static final MathContext DIGITS = new MathContext(12);

  /** A schedule with the network that it is laid out for. */
  record Offer(Network network, Schedule schedule, RealCells cells, Tariff tariff) {
    Offer(Network network, Schedule schedule, RealCells cells) {
      this(network, schedule, cells, Tariff.of(network, schedule));
    }

    private int position(String cell) {
      return cells.holder(cells.find(cell));
    }

    private String group(String cell) {
      return tariff.groupOf(position(cell)).map(Tariff.Group::label).orElse("");
    }

    /** A class's discount in a cell at a minute of the day; none for a class that it lacks. */
    private Change.Discount at(int klass, int cell, int minute) {
      int slot = minute / network.day().slotMinutes();
      if (klass < 0 || slot >= network.slots()) {
        return new Change.Discount(0, 0, network.currency());
      }
      int node = network.node(cell, slot);
      return new Change.Discount(
          rounded(schedule.percent(network, klass, node)),
          rounded(schedule.discount(klass, node)),
          network.currency());
    }

    private int endOfSlot(int minute) {
      int length = network.day().slotMinutes();
      return Math.min(Day.MINUTES, (minute / length + 1) * length);
    }

    private Stream<ClassName> classNames() {
      return IntStream.range(0, network.classes())
          .mapToObj(
              klass ->
                  new ClassName(network.applicationOf(klass).id(), network.contractOf(klass).id()));
    }
  }

  /**
   * The number of discounts of each kind, and the changes of the most percentage points.
   *
   * @param cells those in which anything changes
   */
  @Schema(name = "ChangeSummary")
  record Summary(
      long added,
      long raised,
      long lowered,
      long removed,
      long unchanged,
      int cells,
      List<Change> largest) {
    public long total() {
      return added + raised + lowered + removed;
    }
  }

  private record ClassName(String application, String contract) {}

  /** Cells of one group before and of one group after all change alike. */
  private record Case(String group, Tariff earlier, String earlierGroup) {}

  /** How many discounts of a cell there are of each kind, and its largest changes. */
  private record Tally(long[] counts, List<Change> largest) {}

  private final Offer proposed;
  private final Offer nothing;
  private final Map<String, Offer> inForceByCell;

  Changes(Offer proposed, Map<String, Offer> inForceByCell) {
    this.proposed = proposed;
    this.nothing = new Offer(proposed.network, Schedule.none(proposed.network), proposed.cells);
    this.inForceByCell = inForceByCell;
  }

  Summary summary() {
    long[] counts = new long[Change.Kind.values().length];
    int cells = 0;
    List<Change> largest = new ArrayList<>();
    Map<Case, Tally> known = new HashMap<>();
    for (int number = 0; number < proposed.cells.size(); number++) {
      String cell = proposed.cells.id(number);
      Offer earlier = inForceByCell.getOrDefault(cell, nothing);
      if (known.size() == CASES_KEPT) {
        known.clear();
      }
      Tally tally =
          known.computeIfAbsent(
              new Case(proposed.group(cell), earlier.tariff, earlier.group(cell)),
              first -> tally(cell));
      Arrays.setAll(counts, kind -> counts[kind] + tally.counts[kind]);
      cells += tally.largest.isEmpty() ? 0 : 1;
      tally.largest.forEach(change -> keepIfLarge(change.in(cell), largest));
    }
    return new Summary(counts[0], counts[1], counts[2], counts[3], counts[4], cells, largest);
  }

  private Tally tally(String cell) {
    Tally tally = new Tally(new long[Change.Kind.values().length], new ArrayList<>());
    forEach(
        cell,
        change -> {
          tally.counts[KINDS.indexOf(change.kind())]++;
          if (change.kind() != Change.Kind.UNCHANGED) {
            keepIfLarge(change, tally.largest);
          }
        });
    return tally;
  }

  private static void keepIfLarge(Change change, List<Change> largest) {
    int rank = largest.size();
    while (rank > 0 && Math.abs(largest.get(rank - 1).points()) < Math.abs(change.points())) {
      rank--;
    }
    largest.add(rank, change);
    if (largest.size() > LARGEST) {
      largest.remove(LARGEST);
    }
  }

  /** Every change, without the discounts that stay. */
  void writeCsv(OutputStream out) throws IOException {
    CsvTable csv = CsvTable.forSpreadsheets(out);
    csv.row(
        "cell",
        "application",
        "contract",
        "start",
        "end",
        "change",
        "percent_before",
        "percent_after",
        "discount_before",
        "currency_before",
        "discount_after",
        "currency_after");
    forEach(
        change -> {
          if (change.kind() != Change.Kind.UNCHANGED) {
            Change.Discount before = change.before();
            Change.Discount after = change.after();
            csv.row(
                change.cell(),
                change.application(),
                change.contract(),
                change.start(),
                change.end(),
                change.kind().id(),
                before.percent(),
                after.percent(),
                before.amount(),
                before.currency(),
                after.amount(),
                after.currency());
          }
        });
    csv.flush();
  }

  /** Visits each cell, class and time with a discount on either side. */
  private void forEach(Consumer<Change> visitor) {
    for (int number = 0; number < proposed.cells.size(); number++) {
      forEach(proposed.cells.id(number), visitor);
    }
  }

  private void forEach(String cell, Consumer<Change> visitor) {
    Offer earlier = inForceByCell.getOrDefault(cell, nothing);
    Stream.concat(proposed.classNames(), earlier.classNames())
        .distinct()
        .forEachOrdered(name -> walkDay(cell, name, earlier, visitor));
  }

  private void walkDay(String cell, ClassName name, Offer earlier, Consumer<Change> visitor) {
    int oldClass = earlier.network.findClass(name.application, name.contract);
    int oldCell = earlier.position(cell);
    int newClass = proposed.network.findClass(name.application, name.contract);
    int newCell = proposed.position(cell);
    int minute = 0;
    while (minute < Day.MINUTES) {
      int end = Math.min(earlier.endOfSlot(minute), proposed.endOfSlot(minute));
      Change.Discount before = earlier.at(oldClass, oldCell, minute);
      Change.Discount after = proposed.at(newClass, newCell, minute);
      if (before.amount() > 0 || after.amount() > 0) {
        visitor.accept(
            new Change(
                cell,
                name.application,
                name.contract,
                CLOCKS.get(minute),
                CLOCKS.get(end),
                before,
                after));
      }
      minute = end;
    }
  }

  private static double rounded(double value) {
    return value == 0 ? 0 : BigDecimal.valueOf(value).round(DIGITS).doubleValue();
  }
}
