package offpeak.intake.usage;

import java.time.Duration;
import java.util.Arrays;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.NumberColumn;
import offpeak.intake.values.Stamp;

/**
 * Reads a column of durations: h:mm:ss, ISO 8601, or seconds unless the header has another unit.
 */
final class Durations {
  private static final Pattern CLOCK =
      Pattern.compile("(\\d{1,4}):([0-5]?\\d):([0-5]?\\d(?:[.,]\\d{1,9})?)");
  private static final Pattern ISO =
      Pattern.compile("PT(?=\\d)(\\d{1,4}H)?(\\d{1,6}M)?(\\d{1,8}(\\.\\d{1,9})?S)?");

  private enum Unit {
    MILLISECONDS(1, "ms|msecs?|millis(econds)?"),
    MINUTES(Stamp.MINUTE, "mins?|minutes"),
    HOURS(Stamp.HOUR, "h|hrs?|hours"),
    SECONDS(1000, ".*");

    private final int millis;
    private final String names;

    Unit(int millis, String names) {
      this.millis = millis;
      this.names = names;
    }
  }

  private final NumberColumn numbers;
  private final int column;
  private final Unit unit;

  Durations(Columns columns, ReadOptions options, Notes notes) {
    this.column = columns.position(Role.DURATION);
    this.numbers =
        new NumberColumn(
            columns.table(),
            columns.positions(Role.DURATION),
            "the duration",
            NumberColumn.Kind.AMOUNT,
            options,
            notes);
    String suffix =
        columns
            .header(Role.DURATION)
            .toLowerCase(Locale.ROOT)
            .replaceAll("[^a-z]", "")
            .replaceFirst(".*(duration|length|time|dur)(in)?", "");
    this.unit =
        Arrays.stream(Unit.values())
            .filter(each -> suffix.matches(each.names))
            .findFirst()
            .orElse(Unit.SECONDS);
    if (column >= 0) {
      notes.assumed("A duration that is one number is in " + Names.id(unit) + ".");
    }
  }

  long millis(Row row) {
    String text = row.get(column);
    if (text.indexOf(':') >= 0) {
      Matcher clock = CLOCK.matcher(text);
      if (!clock.matches()) {
        throw new UnreadableRow("the duration is neither a number nor h:mm:ss", text);
      }
      long minutes = Long.parseLong(clock.group(1)) * 60 + Long.parseLong(clock.group(2));
      return minutes * Stamp.MINUTE
          + Math.round(Double.parseDouble(clock.group(3).replace(',', '.')) * 1000);
    }
    if (text.startsWith("P") && ISO.matcher(text).matches()) {
      return Duration.parse(text).toMillis();
    }
    return Math.round(numbers.read(row, column, 0, Integer.MAX_VALUE) * unit.millis);
  }
}
