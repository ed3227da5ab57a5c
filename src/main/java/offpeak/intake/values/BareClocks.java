package offpeak.intake.values;

import java.util.BitSet;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Names;
import offpeak.intake.table.Table;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Reads a column whose times of day are bare numbers. The whole column tells whether 15 is an hour
 * from 0, an hour from 1, or hhmm without its zeros.
 */
final class BareClocks {
  private static final Pattern BARE = Pattern.compile("(\\d{1,6})(?:[.,](\\d{1,20}))?");

  private enum Style {
    HOURS,
    HOURS_FROM_ONE,
    HHMM,
    HHMMSS,
    FRACTION
  }

  private final Table table;
  private final int column;
  private final Notes notes;
  private @Nullable Style style;

  BareClocks(Table table, int column, Notes notes) {
    this.table = table;
    this.column = column;
    this.notes = notes;
  }

  /** The time of day that a field of the column gives, or null. */
  @Nullable Stamp parse(String text) {
    Matcher bare = BARE.matcher(text);
    if (!bare.matches()) {
      return null;
    }
    if (style == null) {
      style = decide();
    }
    int whole = Integer.parseInt(bare.group(1));
    String decimals = Objects.toString(bare.group(2), "0");
    if (style != Style.FRACTION && !decimals.matches("0+")) {
      return null;
    }
    return switch (style) {
      case HOURS -> whole < 24 ? clock(whole * Stamp.HOUR) : null;
      case HOURS_FROM_ONE -> whole <= 24 ? clock((whole - 1) * Stamp.HOUR) : null;
      case HHMM -> Clocks.parse(Stamp.NONE, String.format(Locale.ROOT, "%04d", whole));
      case HHMMSS -> Clocks.parse(Stamp.NONE, String.format(Locale.ROOT, "%06d", whole));
      case FRACTION -> whole == 0 ? clock(NumericStamps.fractionOfDay(decimals)) : null;
    };
  }

  private static Stamp clock(int millis) {
    return new Stamp(Stamp.NONE, millis, null);
  }

  private Style decide() {
    Map<Style, Long> votes = new EnumMap<>(Style.class);
    BitSet hours = new BitSet();
    table.scan(
        Work.unwatched(),
        row -> {
          Matcher bare = BARE.matcher(row.get(column));
          if (bare.matches()) {
            double value = Double.parseDouble(bare.group().replace(',', '.'));
            int digits = bare.group(1).length();
            Style vote =
                value > 0 && value < 1
                    ? Style.FRACTION
                    : digits <= 2 ? Style.HOURS : digits <= 4 ? Style.HHMM : Style.HHMMSS;
            votes.merge(vote, 1L, Long::sum);
            hours.set((int) Math.min(value, 25));
          }
          return true;
        });
    Style commonest =
        votes.entrySet().stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(Style.HOURS);
    if (commonest == Style.HOURS && hours.get(24) && !hours.get(0)) {
      notes.warn(
          table.place() + ": hours run from 1 to 24, so hour 1 was taken as 00:00 to 01:00.");
      return Style.HOURS_FROM_ONE;
    }
    if (commonest != Style.HOURS) {
      notes.assumed(
          "%s: %s holds times of day as %s."
              .formatted(
                  table.place(),
                  table.columnName(column),
                  commonest == Style.FRACTION ? "fractions of a day" : Names.id(commonest)));
    }
    return commonest;
  }
}
