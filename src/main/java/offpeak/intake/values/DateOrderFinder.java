package offpeak.intake.values;

import java.util.Arrays;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ReadOptions.DateOrder;
import offpeak.intake.table.Table;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Decides from whole columns whether the day or the month comes first, once that is asked. */
final class DateOrderFinder implements Supplier<DateOrder> {
  private static final Pattern DATE =
      Pattern.compile("(?:\\p{L}+\\.?,? +)?(\\d\\d?)([-/.]) ?(\\d\\d?)[-/.] ?(\\d{4}|\\d\\d)");
  private static final int ENOUGH_VOTES = 10_000;

  private final Table table;
  private final int[] columns;
  private final Notes notes;
  private @Nullable DateOrder order;
  private long dayFirst;
  private long monthFirst;
  private boolean onlyDots = true;
  private boolean shortYears;

  DateOrderFinder(Table table, int[] columns, @Nullable DateOrder given, Notes notes) {
    this.table = table;
    this.columns = columns;
    this.order = given;
    this.notes = notes;
  }

  @Override
  public DateOrder get() {
    if (order == null) {
      order = decide();
    }
    return order;
  }

  private DateOrder decide() {
    table.scan(
        Work.unwatched(),
        row -> {
          Arrays.stream(columns).forEach(column -> vote(Numbers.ascii(row.get(column))));
          return Math.abs(dayFirst - monthFirst) < ENOUGH_VOTES;
        });
    // No country writes the month first with dots.
    if (dayFirst == monthFirst && !(onlyDots && dayFirst == 0)) {
      throw new AmbiguousDates(table.place());
    }
    String first = monthFirst > dayFirst ? "month" : "day";
    if (dayFirst > 0 && monthFirst > 0) {
      notes.warn(
          "%s: some dates have the day first and some the month. All were read with the %s first; --date-order changes that."
              .formatted(table.place(), first));
    } else if (shortYears) {
      notes.warn(
          "%s: dates were read with the %s first and a two-digit year last. If the year is first, set --date-order to ymd."
              .formatted(table.place(), first));
    } else {
      notes.assumed("%s: dates have the %s first (--date-order).".formatted(table.place(), first));
    }
    return monthFirst > dayFirst ? DateOrder.MDY : DateOrder.DMY;
  }

  private void vote(String text) {
    Matcher date = DATE.matcher(text);
    if (date.lookingAt()) {
      int first = Integer.parseInt(date.group(1));
      int second = Integer.parseInt(date.group(3));
      dayFirst += first > 12 && first <= 31 && second <= 12 ? 1 : 0;
      monthFirst += second > 12 && second <= 31 && first <= 12 ? 1 : 0;
      onlyDots &= date.group(2).equals(".");
      shortYears |= date.group(4).length() == 2;
    }
  }
}
