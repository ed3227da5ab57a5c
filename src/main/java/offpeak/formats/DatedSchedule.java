package offpeak.formats;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.Network;
import offpeak.model.Schedule;

/** One schedule in some or all of its cells, laid on the calendar from a first date on. */
record DatedSchedule(
    Network network, Schedule schedule, int[] cells, LocalDate first, List<SlotSpan> spans) {
  /** Few enough digits that 15% of 0.07 does not come back as 15.000000000000002%. */
  private static final MathContext DIGITS = new MathContext(12);

  /** The rows by cell, then class, then time. */
  Stream<ScheduleRow> rows() {
    return Arrays.stream(cells).boxed().flatMap(this::rows);
  }

  private Stream<ScheduleRow> rows(int cell) {
    return IntStream.range(0, network.classes())
        .filter(klass -> hasDiscount(cell, klass))
        .boxed()
        .flatMap(klass -> rows(cell, klass));
  }

  DatedSchedule onlyIn(Predicate<String> cellId) {
    int[] kept =
        Arrays.stream(cells).filter(cell -> cellId.test(network.cells().get(cell).id())).toArray();
    return new DatedSchedule(network, schedule, kept, first, spans);
  }

  private boolean hasDiscount(int cell, int klass) {
    return IntStream.range(0, network.slots())
        .anyMatch(slot -> schedule.discount(klass, network.node(cell, slot)) > 0);
  }

  private Stream<ScheduleRow> rows(int cell, int klass) {
    return spans.stream()
        .filter(span -> schedule.discount(klass, network.node(cell, span.slot())) > 0)
        .map(span -> row(klass, network.node(cell, span.slot()), span));
  }

  private ScheduleRow row(int klass, int node, SlotSpan span) {
    return new ScheduleRow(
        network.cellOf(node).id(),
        network.applicationOf(klass).id(),
        network.contractOf(klass).id(),
        span.start(),
        span.end(),
        percent(klass, node),
        rounded(schedule.discount(klass, node)),
        network.currency());
  }

  BigDecimal percent(int klass, int node) {
    return rounded(schedule.percent(network, klass, node));
  }

  private static BigDecimal rounded(double value) {
    BigDecimal digits = BigDecimal.valueOf(value).round(DIGITS).stripTrailingZeros();
    return digits.scale() < 0 ? digits.setScale(0) : digits;
  }

  long rowCount() {
    long[] inSlot = new long[network.slots()];
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int cell : cells) {
        for (int slot = 0; slot < inSlot.length; slot++) {
          inSlot[slot] += schedule.discount(klass, network.node(cell, slot)) > 0 ? 1 : 0;
        }
      }
    }
    return spans.stream().mapToLong(span -> inSlot[span.slot()]).sum();
  }
}
