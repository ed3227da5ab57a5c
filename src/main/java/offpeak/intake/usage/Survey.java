package offpeak.intake.usage;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Timeline;
import offpeak.intake.report.Words;
import offpeak.intake.values.IdTable;
import offpeak.model.Limits;

/** The one pass over the file: it numbers the ids, and finds who and what appears on which day. */
final class Survey {
  /** The number of the contract of a record that names none. */
  static final int NO_CONTRACT = 0;

  private static final int MOST_DAYS = 3660;
  private static final int MOST_NAMES = 10_000;
  private static final int BYTES_PER_CUSTOMER = 130;
  private static final int HEAP_CHECK_INTERVAL = 1 << 12;
  private static final int NOT_SAMPLED = -1;

  /**
   * The numbers of those that appear on a day.
   *
   * @param wanted whether the options allow the day to be imported
   */
  record Present(boolean wanted, BitSet customers, BitSet cells, BitSet applications) {
    Present(boolean wanted) {
      this(wanted, new BitSet(), new BitSet(), new BitSet());
    }
  }

  /** A record, with the number of its cell. */
  record Placed(UsageRecord record, int cell) {}

  private final IdTable customers = new IdTable();
  private final IdTable applications = new IdTable();
  private final IdTable contracts = new IdTable();
  private final SortedMap<Integer, Present> days = new TreeMap<>();
  private final Coverage coverage = new Coverage();
  private final Timeline timeline;
  private final RecordOptions options;
  private final Sample sample;
  private final Uses uses;
  private final int slots;
  private int lastDay = Integer.MIN_VALUE;
  private Present lastPresent = new Present(false);

  Survey(RecordOptions options, Sample sample, Uses uses) {
    this.timeline = new Timeline(options);
    this.options = options;
    this.sample = sample;
    this.uses = uses;
    this.slots = options.slots().slots();
    contracts.add("");
  }

  /** Takes the next records. One outside the sample still shows its cell and its day. */
  void add(List<Placed> records) {
    // In a loop of their own, these look-ups wait for memory side by side.
    int[] numbers = new int[records.size()];
    for (int index = 0; index < numbers.length; index++) {
      String id = records.get(index).record().customer();
      numbers[index] = sample.keeps(id) ? number(id) : NOT_SAMPLED;
    }
    for (int index = 0; index < numbers.length; index++) {
      add(records.get(index).record(), numbers[index], records.get(index).cell());
    }
  }

  private void add(UsageRecord record, int customer, int cell) {
    int application = applications.add(record.application());
    int contract = contracts.add(record.contract());
    Limits.requireAtMost(applications.size(), MOST_NAMES, "applications or more in the records");
    Limits.requireAtMost(
        contracts.size() - 1, MOST_NAMES, "contracts or more (--column contract= ignores them)");
    coverage.add(record.start());
    long start = record.start().instant();
    record.forEachSpan(
        timeline,
        options.slotMinutes(),
        (first, last) ->
            add(new Uses.Use(customer, cell, application, contract, start, first, last)));
  }

  private void add(Uses.Use use) {
    boolean wanted = false;
    for (int day = use.firstSlot() / slots; day * slots <= use.lastSlot(); day++) {
      Present present = on(day);
      present.cells().set(use.cell());
      if (use.customer() != NOT_SAMPLED) {
        present.customers().set(use.customer());
        present.applications().set(use.application());
        wanted |= present.wanted();
      }
    }
    if (wanted) {
      uses.add(use);
    }
  }

  private int number(String id) {
    int known = customers.size();
    int customer = customers.add(id);
    if (customer == known && customer % HEAP_CHECK_INTERVAL == 0) {
      Limits.requireHeap(
          (BYTES_PER_CUSTOMER + days.size() / 4L) * customer * 3 / 2,
          "without a smaller --sample, a file with "
              + Words.count(customer, "customer")
              + " or more");
    }
    return customer;
  }

  private Present on(int day) {
    if (day != lastDay) {
      lastDay = day;
      lastPresent = days.computeIfAbsent(day, key -> new Present(isWanted(day)));
      Limits.requireAtMost(days.size(), MOST_DAYS, "days or more in the records");
    }
    return lastPresent;
  }

  private boolean isWanted(int day) {
    LocalDate date = LocalDate.ofEpochDay(day);
    return options.day() == null ? options.dates().admits(date) : date.equals(options.day());
  }

  /** What appears on each day since 1970. */
  SortedMap<Integer, Present> days() {
    return Collections.unmodifiableSortedMap(days);
  }

  Coverage coverage() {
    return coverage;
  }

  IdTable customers() {
    return customers;
  }

  IdTable contracts() {
    return contracts;
  }

  IdTable applications() {
    return applications;
  }

  List<String> applicationsInOrder() {
    return applications.ids().stream().sorted().toList();
  }
}
