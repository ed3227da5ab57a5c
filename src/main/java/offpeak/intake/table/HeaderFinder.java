package offpeak.intake.table;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Finds where a table starts among the first rows of a grid, below any titles. */
final class HeaderFinder {
  private static final int SEARCHED_ROWS = 60;

  /** So many numbers beside a known name are the hours of a wide table. */
  private static final int HALF_A_DAY = 12;

  /** A number, a date or a time: what data holds and most headers do not. */
  private static final Pattern VALUE = Pattern.compile("[-+]?\\d[\\d\\s.,:/TZ+-]*|.*\\d:\\d\\d.*");

  /**
   * The top of a table.
   *
   * @param firstLine the line of the header, or else of the first data
   * @param recognised the number of known names in the header
   */
  record Top(@Nullable Row header, long firstLine, int width, int recognised) {}

  private final List<Row> rows;
  private final Predicate<String> known;
  private final int usualFilled;

  private HeaderFinder(List<Row> rows, Predicate<String> known) {
    this.rows = rows;
    this.known = known;
    this.usualFilled = commonest(rows, Row::filled);
  }

  /** {@code rows} are the grid's first rows that are not empty. */
  static Top find(List<Row> rows, Predicate<String> known) {
    return rows.isEmpty() ? new Top(null, 1, 0, 0) : new HeaderFinder(rows, known).find();
  }

  private Top find() {
    Row best = null;
    int bestNames = 0;
    for (Row row : rows.subList(0, Math.min(SEARCHED_ROWS, rows.size()))) {
      int names = (int) row.fields().stream().filter(known).distinct().count();
      boolean better =
          best == null
              || names > bestNames
              || (names == bestNames
                  && values(best) == 0
                  && values(row) == 0
                  && row.filled() > best.filled());
      if (better && couldBeHeader(row, names)) {
        best = row;
        bestNames = names;
      }
    }
    return best == null ? byContent() : new Top(best, best.line(), best.size(), bestNames);
  }

  /** One known name may also be a title, or a value such as the application "data". */
  private boolean couldBeHeader(Row row, int names) {
    if (names != 1) {
      return names > 1;
    }
    boolean startsWithName = known.test(row.get(row.start()));
    boolean wide =
        values(row) >= HALF_A_DAY || clocks(row) > 1 || (startsWithName && values(row) > 2);
    return 2 * row.filled() > usualFilled && (values(row) == 0 || wide);
  }

  /** Without known names, the header is the row of words just above the first row with values. */
  private Top byContent() {
    Row above = null;
    for (Row row : rows) {
      // A row of values alone is no title, however many of its fields are blank.
      boolean sparse = row.filled() > 2 && values(row) == row.filled();
      boolean full = (2 * row.filled() > usualFilled || sparse) && !Filler.is(row);
      if (full && values(row) > 0) {
        return above == null
            ? new Top(null, row.line(), commonest(rows, Row::size), 0)
            : new Top(above, above.line(), above.size(), 0);
      }
      if (full && above != null && above.filled() >= usualFilled && usualFilled == 1) {
        break;
      }
      above = full ? row : above;
    }
    return new Top(null, rows.get(0).line(), commonest(rows, Row::size), 0);
  }

  private static long values(Row row) {
    return row.fields().stream()
        .filter(field -> field.length() < 60)
        .filter(VALUE.asMatchPredicate())
        .count();
  }

  private static long clocks(Row row) {
    return row.fields().stream().filter(field -> field.matches("\\d\\d?:\\d\\d")).count();
  }

  private static int commonest(List<Row> rows, ToIntFunction<Row> measure) {
    SortedMap<Integer, Integer> counts = new TreeMap<>(Comparator.reverseOrder());
    rows.forEach(row -> counts.merge(measure.applyAsInt(row), 1, Integer::sum));
    return Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }
}
