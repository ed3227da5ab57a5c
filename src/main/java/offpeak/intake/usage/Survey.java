package offpeak.intake.usage;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.records.Moment;
import offpeak.intake.records.Timeline;
import offpeak.intake.report.ImportReport.DayFound;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Row;
import offpeak.intake.values.IdTable;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/** The first pass: who and what appears on which day. */
final class Survey {
  private static final int MOST_DAYS = 3660;
  private static final int MOST_NAMES = 10_000;
  private static final int BYTES_PER_CUSTOMER = 130;
  private static final int HEAP_CHECK_INTERVAL = 1 << 12;

  /** The numbers of those that appear on a day. */
  private record Present(BitSet customers, BitSet cells, BitSet applications) {
    Present() {
      this(new BitSet(), new BitSet(), new BitSet());
    }
  }

  /**
   * The days to import, and what appears on them.
   *
   * @param day the one day, or null for all
   * @param people the number of customer-days
   */
  record Selection(@Nullable Integer day, int people, BitSet cells, List<String> applications) {
    boolean includes(int other) {
      return day == null || day == other;
    }
  }

  private final IdTable customers = new IdTable();
  private final IdTable applications = new IdTable();
  private final SortedMap<Integer, Present> days = new TreeMap<>();
  private final SeenCells cells;
  private final Timeline timeline;
  private final int slotMinutes;

  Survey(SeenCells cells, Timeline timeline, int slotMinutes) {
    this.cells = cells;
    this.timeline = timeline;
    this.slotMinutes = slotMinutes;
  }

  void add(UsageRecord record, Row row) {
    int known = customers.size();
    int customer = customers.add(record.customer());
    int cell = cells.add(record.cell(), row);
    int application = applications.add(record.application());
    record.forEachSlot(
        timeline,
        slotMinutes,
        (day, slot) -> {
          Present present = days.computeIfAbsent(day, key -> new Present());
          present.customers().set(customer);
          present.cells().set(cell);
          present.applications().set(application);
        });
    Limits.requireAtMost(days.size(), MOST_DAYS, "days or more in the records");
    Limits.requireAtMost(applications.size(), MOST_NAMES, "applications or more in the records");
    if (customer == known && customer % HEAP_CHECK_INTERVAL == 0) {
      Limits.requireHeap(
          (BYTES_PER_CUSTOMER + days.size() / 4L) * customer * 3 / 2,
          "a file with " + Words.count(customer, "customer") + " or more");
    }
  }

  IdTable customers() {
    return customers;
  }

  List<String> applications() {
    return applications.ids().stream().sorted().toList();
  }

  /** Chooses all days, the day asked for, or else the first of those with the most customers. */
  Selection select(@Nullable LocalDate asked, boolean pooled, Notes notes) {
    Integer day = pooled ? null : asked == null ? busiest() : require(asked);
    Present union = new Present();
    long people = 0;
    for (Present present : (day == null ? days : days.subMap(day, day + 1)).values()) {
      people += present.customers().cardinality();
      union.cells().or(present.cells());
      union.applications().or(present.applications());
    }
    Limits.requireAtMost(people, Limits.CUSTOMER_ROWS, pooled ? "customer-days" : "customers");
    explain(day, asked != null, notes);
    return new Selection(
        day,
        (int) people,
        union.cells(),
        union.applications().stream().mapToObj(applications::id).sorted().toList());
  }

  private int busiest() {
    return Collections.max(
            days.entrySet(),
            Comparator.comparingInt(entry -> entry.getValue().customers().cardinality()))
        .getKey();
  }

  private int require(LocalDate asked) {
    return days.keySet().stream()
        .filter(day -> day == asked.toEpochDay())
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "there are no records on %s; the days are %s"
                        .formatted(
                            asked, Words.some(days.keySet().stream().map(Survey::date).toList()))));
  }

  private void explain(@Nullable Integer day, boolean asked, Notes notes) {
    if (days.firstKey() <= Moment.UNDATED) {
      return;
    }
    List<DayFound> found = new ArrayList<>();
    days.forEach(
        (each, present) -> found.add(new DayFound(date(each), present.customers().cardinality())));
    notes.days(found, day == null ? null : date(day));
    if (day == null) {
      notes.assumed(
          "The records of %s were pooled: each day of each customer is a customer."
              .formatted(Words.count(days.size(), "day")));
    } else if (!asked && days.size() > 1) {
      notes.assumed(
          "Of the %s in the records, only %s was imported: it has the most customers (--day, --pool-days)."
              .formatted(Words.count(days.size(), "day"), date(day)));
    }
  }

  static String date(int day) {
    return LocalDate.ofEpochDay(day).toString();
  }
}
