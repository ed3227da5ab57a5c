package offpeak.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.Network;

/**
 * One schedule in some or all of its cells, laid on the calendar.
 *
 * @param cells numbers among the source's cells
 */
record DatedSchedule(
    ScheduleSource source, int[] cells, ScheduleDates dates, List<SlotSpan> spans) {
  /** Few enough digits that 15% of 0.07 does not come back as 15.000000000000002%. */
  private static final MathContext DIGITS = new MathContext(12);

  private record Neighbours(int slot, int next) {}

  static DatedSchedule of(ScheduleSource source, ScheduleDates dates) {
    List<LocalDate> taken = dates.dates();
    int[] cells = IntStream.range(0, taken.isEmpty() ? 0 : source.cells().size()).toArray();
    return new DatedSchedule(source, cells, dates, SlotSpan.of(source.network().day(), taken));
  }

  Network network() {
    return source.network();
  }

  /** The rows by cell, then class, then time. */
  Stream<ScheduleRow> rows() {
    return Arrays.stream(cells).boxed().flatMap(this::rows);
  }

  private Stream<ScheduleRow> rows(int cell) {
    return IntStream.range(0, network().classes())
        .filter(klass -> hasDiscount(cell, klass))
        .boxed()
        .flatMap(klass -> rows(cell, klass));
  }

  /** Visits the rows, each prolonged by those of its date that continue it. */
  void forEachMerged(Consumer<ScheduleRow> visitor) {
    Deque<ScheduleRow> open = new ArrayDeque<>(1);
    rows()
        .forEachOrdered(
            row -> {
              ScheduleRow last = open.poll();
              if (last != null && last.isContinuedBy(row)) {
                open.add(row.during(last.start(), row.end()));
              } else {
                Optional.ofNullable(last).ifPresent(visitor);
                open.add(row);
              }
            });
    open.forEach(visitor);
  }

  /** The rows from a position on. Those of the cells before it are only counted. */
  Stream<ScheduleRow> rowsFrom(long position) {
    long[] spansInSlot = spansInSlot();
    long left = position;
    for (int at = 0; at < cells.length; at++) {
      long rows = rowCount(cells[at], spansInSlot);
      if (left < rows) {
        return Arrays.stream(cells, at, cells.length).boxed().flatMap(this::rows).skip(left);
      }
      left -= rows;
    }
    return Stream.empty();
  }

  DatedSchedule onlyIn(Predicate<String> cellId) {
    int[] kept =
        Arrays.stream(cells).filter(cell -> cellId.test(source.cells().id(cell))).toArray();
    return new DatedSchedule(source, kept, dates, spans);
  }

  private int node(int cell, int slot) {
    return network().node(source.cells().holder(cell), slot);
  }

  private double discount(int cell, int klass, int slot) {
    return source.schedule().discount(klass, node(cell, slot));
  }

  private boolean hasDiscount(int cell, int klass) {
    return IntStream.range(0, network().slots()).anyMatch(slot -> discount(cell, klass, slot) > 0);
  }

  private Stream<ScheduleRow> rows(int cell, int klass) {
    return spans.stream()
        .filter(span -> discount(cell, klass, span.slot()) > 0)
        .map(span -> row(cell, klass, span));
  }

  private ScheduleRow row(int cell, int klass, SlotSpan span) {
    return new ScheduleRow(
        source.cells().id(cell),
        network().applicationOf(klass).id(),
        network().contractOf(klass).id(),
        span.start(),
        span.end(),
        percent(cell, klass, span.slot()),
        rounded(discount(cell, klass, span.slot())),
        network().currency());
  }

  BigDecimal percent(int cell, int klass, int slot) {
    return rounded(source.schedule().percent(network(), klass, node(cell, slot)));
  }

  private static BigDecimal rounded(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return digits.scale() < 0 ? digits.setScale(0) : digits;
  }

  long rowCount() {
    long[] spansInSlot = spansInSlot();
    return Arrays.stream(cells).mapToLong(cell -> rowCount(cell, spansInSlot)).sum();
  }

  private long[] spansInSlot() {
    long[] counts = new long[network().slots()];
    spans.forEach(span -> counts[span.slot()]++);
    return counts;
  }

  private long rowCount(int cell, long[] spansInSlot) {
    long rows = 0;
    for (int klass = 0; klass < network().classes(); klass++) {
      for (int slot = 0; slot < spansInSlot.length; slot++) {
        rows += discount(cell, klass, slot) > 0 ? spansInSlot[slot] : 0;
      }
    }
    return rows;
  }

  /** How many rows are left when each that continues the one before it is merged into that. */
  long mergedRowCount() {
    Map<Neighbours, Long> times =
        IntStream.range(1, spans.size())
            .filter(at -> spans.get(at - 1).isContinuedBy(spans.get(at)))
            .mapToObj(at -> new Neighbours(spans.get(at - 1).slot(), spans.get(at).slot()))
            .collect(Collectors.groupingBy(pair -> pair, Collectors.counting()));
    long merged = 0;
    for (Map.Entry<Neighbours, Long> pair : times.entrySet()) {
      for (int klass = 0; klass < network().classes(); klass++) {
        for (int cell : cells) {
          merged += isOneDiscount(cell, klass, pair.getKey()) ? pair.getValue() : 0;
        }
      }
    }
    return rowCount() - merged;
  }

  /** Rows hold rounded figures, so amounts that nearly agree are compared as rows have them. */
  private boolean isOneDiscount(int cell, int klass, Neighbours slots) {
    double one = discount(cell, klass, slots.slot);
    double next = discount(cell, klass, slots.next);
    return one > 0
        && (one == next
            || (Math.abs(one - next) < 1e-9 * one
                && rounded(one).compareTo(rounded(next)) == 0
                && percent(cell, klass, slots.slot).compareTo(percent(cell, klass, slots.next))
                    == 0));
  }
}
