package offpeak.intake.values;

import java.util.HashMap;
import java.util.Map;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import org.jspecify.annotations.Nullable;

/** Reads the times in some columns of a table, which share one order of day and month. */
public final class TimeColumns {
  /** More than the seconds of a day, which is how often most files repeat themselves. */
  private static final int REMEMBERED = 100_000;

  private final Table table;
  private final Notes notes;
  private final DateOrderFinder order;
  private final Map<String, Stamp> remembered = new HashMap<>();
  private final Map<Integer, BareClocks> bareClocks = new HashMap<>();

  public TimeColumns(Table table, int[] columns, ReadOptions options, Notes notes) {
    this.table = table;
    this.notes = notes;
    this.order = new DateOrderFinder(table, columns.clone(), options.dateOrder(), notes);
  }

  /** What a text says of a time; {@code what} is such as "the date". */
  public Stamp read(String text, String what) {
    return require(parse(text), text, what);
  }

  /** The same for a column in which a bare number is a time of day. */
  public Stamp readClock(String text, int column, String what) {
    // Five digits are 9:30:00 here, and no spreadsheet's date.
    Stamp stamp = text.length() <= 6 && Numbers.isDigits(text) ? null : parse(text);
    if (stamp == null) {
      stamp =
          bareClocks
              .computeIfAbsent(column, key -> new BareClocks(table, column, notes))
              .parse(text);
    }
    return require(stamp, text, what);
  }

  private @Nullable Stamp parse(String text) {
    if (text.indexOf(':') < 0 && text.length() > 8) {
      return Stamps.parse(text, order);
    }
    Stamp stamp = remembered.get(text);
    if (stamp == null) {
      stamp = Stamps.parse(text, order);
      if (stamp != null && remembered.size() < REMEMBERED) {
        remembered.put(text, stamp);
      }
    }
    return stamp;
  }

  private static Stamp require(@Nullable Stamp stamp, String text, String what) {
    if (stamp == null) {
      throw new UnreadableRow(what + (text.isEmpty() ? " is missing" : " cannot be read"), text);
    }
    return stamp;
  }
}
