package offpeak.intake.values;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.IntStream;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.ReadOptions.DecimalMark;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import offpeak.model.BadInputException;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numbers of one quantity. Only a value such as 1.234 or 1,234 can be read in two ways;
 * at the first of those, the whole column is searched for values that show its decimal mark.
 */
public final class NumberColumn {
  /** What is known of the quantity, for when no value shows the decimal mark. */
  public enum Kind {
    /** It has no fraction, as a capacity. */
    WHOLE,
    /** It may have thousands and a fraction, as a mean number of users. */
    AMOUNT,
    /** It seldom has thousands, as a latitude or a weight. */
    SMALL,
    /** It has no thousands, and may end in a percent sign, which is dropped. */
    SHARE
  }

  private static final int ENOUGH_VOTES = 1000;

  /**
   * So many values with exactly three digits after the mark, and none with fewer, are no fractions.
   */
  private static final int NO_COINCIDENCE = 30;

  private final Table table;
  private final int[] columns;
  private final String what;
  private final Kind kind;
  private final Notes notes;
  private final @Nullable DecimalMark given;
  private @Nullable DecimalMark found;

  /** {@code what} is such as "the capacity". A table may spread it over several columns. */
  public NumberColumn(
      Table table, int[] columns, String what, Kind kind, ReadOptions options, Notes notes) {
    this.table = table;
    this.columns = columns.clone();
    this.what = what;
    this.kind = kind;
    this.notes = notes;
    this.given = options.decimalMark();
  }

  /** The finite number in a row's column. */
  public double read(Row row, int column) {
    String field = Numbers.ascii(row.get(column));
    String text = kind == Kind.SHARE ? Numbers.withoutPercent(field).replace(',', '.') : field;
    if (Numbers.isDigits(text)) {
      return text.length() < 10 ? Integer.parseInt(text) : Double.parseDouble(text);
    }
    String plain =
        row.isNumber(column) || kind == Kind.SHARE
            ? Numbers.plain(text, DecimalMark.POINT)
            : plain(row, text);
    double value = plain == null ? Double.NaN : Double.parseDouble(plain);
    if (!Double.isFinite(value)) {
      throw new UnreadableRow(what + (text.isEmpty() ? " is missing" : " is not a number"), text);
    }
    return value;
  }

  /** The number in a row's column, which must lie in a range. */
  public double read(Row row, int column, long least, long most) {
    double value = read(row, column);
    if (value < least || value > most) {
      throw new UnreadableRow(
          String.format(Locale.ROOT, "%s is not from %,d to %,d", what, least, most),
          row.get(column));
    }
    return value;
  }

  /** The whole number in a row's column, which must lie in a range. */
  public int whole(Row row, int column, int least, int most) {
    double value = read(row, column, least, most);
    if (value != Math.rint(value)) {
      throw new UnreadableRow(what + " is not a whole number", row.get(column));
    }
    return (int) value;
  }

  private @Nullable String plain(Row row, String text) {
    if (given != null) {
      return Numbers.plain(text, given);
    }
    String withPoint = Numbers.plain(text, DecimalMark.POINT);
    String withComma = Numbers.plain(text, DecimalMark.COMMA);
    if (withPoint == null || withComma == null || withPoint.equals(withComma)) {
      return withPoint == null ? withComma : withPoint;
    }
    if (found == null) {
      found = decide(row, text.contains(".") ? DecimalMark.POINT : DecimalMark.COMMA);
    }
    return found == DecimalMark.POINT ? withPoint : withComma;
  }

  private DecimalMark decide(Row first, DecimalMark seen) {
    Votes own = new Votes();
    table.scan(
        Work.unwatched(),
        row -> {
          Arrays.stream(columns).forEach(column -> own.count(row, column));
          return Math.abs(own.point - own.comma) < ENOUGH_VOTES;
        });
    if (own.point != own.comma) {
      return own.leader();
    }
    DecimalMark mark = withoutEvidence(own, seen);
    String example = seen == DecimalMark.POINT ? "1.234" : "1,234";
    if (mark == null) {
      throw new BadInputException(
          ("%s, line %s: %s is written like %s, which may be a fraction or thousands;"
                  + " set --decimal-mark to point or comma")
              .formatted(table.place(), first.line(), what, example));
    }
    if (mark != seen || seen == DecimalMark.COMMA || kind != Kind.SMALL) {
      notes.warn(
          "%s: where %s is written like %s, it was read as %s. If that is wrong, set --decimal-mark."
              .formatted(table.place(), what, example, mark == seen ? "a fraction" : "1234"));
    }
    return mark;
  }

  private @Nullable DecimalMark withoutEvidence(Votes own, DecimalMark seen) {
    DecimalMark grouping = seen == DecimalMark.POINT ? DecimalMark.COMMA : DecimalMark.POINT;
    if (kind == Kind.SMALL) {
      return seen;
    }
    if (kind == Kind.WHOLE && (own.bare > 0 || own.round < own.open)) {
      return grouping;
    }
    if (own.bare > 0 && own.open >= NO_COINCIDENCE) {
      return grouping;
    }
    Votes others = new Votes();
    table
        .sample()
        .forEach(
            row -> IntStream.range(0, table.width()).forEach(column -> others.count(row, column)));
    if ((others.point == 0) != (others.comma == 0)) {
      return others.leader();
    }
    if (table.separator() == ',') {
      return DecimalMark.POINT;
    }
    // Semicolons separate the fields where the comma is the decimal mark.
    return table.separator() == ';' && own.bare > 0 && seen == DecimalMark.POINT
        ? DecimalMark.COMMA
        : null;
  }

  /** How many values need each mark, have none (bare), or allow both (open; round if in 000). */
  private static final class Votes {
    private int point;
    private int comma;
    private long bare;
    private long open;
    private long round;

    void count(Row row, int column) {
      if (row.isNumber(column)) {
        return;
      }
      String text = Numbers.ascii(row.get(column));
      String withPoint = Numbers.plain(text, DecimalMark.POINT);
      String withComma = Numbers.plain(text, DecimalMark.COMMA);
      if (withPoint == null || withComma == null) {
        point += withPoint == null ? 0 : 1;
        comma += withComma == null ? 0 : 1;
      } else if (withPoint.equals(withComma)) {
        bare++;
      } else {
        open++;
        round += text.endsWith("000") ? 1 : 0;
      }
    }

    DecimalMark leader() {
      return point > comma ? DecimalMark.POINT : DecimalMark.COMMA;
    }
  }
}
