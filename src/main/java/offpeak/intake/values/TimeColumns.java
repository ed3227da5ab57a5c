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
  private final Table table;
  private final Notes notes;
  private final StampCache stamps;
  private final Map<Integer, BareClocks> bareClocks = new HashMap<>();

  public TimeColumns(Table table, int[] columns, ReadOptions options, Notes notes) {
    this.table = table;
    this.notes = notes;
    DateOrderFinder order = new DateOrderFinder(table, columns.clone(), options.dateOrder(), notes);
    this.stamps = new StampCache(text -> Stamps.parse(text, order));
  }

  /** What a text says of a time; {@code what} is such as "the date". */
  public Stamp read(String text, String what) {
    return require(stamps.parse(text), text, what);
  }

  /** The same for a column in which a bare number is a time of day. */
  public Stamp readClock(String text, int column, String what) {
    // Five digits are 9:30:00 here, and no spreadsheet's date.
    Stamp stamp = text.length() <= 6 && Numbers.isDigits(text) ? null : stamps.parse(text);
    if (stamp == null) {
      stamp =
          bareClocks
              .computeIfAbsent(column, key -> new BareClocks(table, column, notes))
              .parse(text);
    }
    return require(stamp, text, what);
  }

  private static Stamp require(@Nullable Stamp stamp, String text, String what) {
    if (stamp == null) {
      throw Ids.isMissing(text)
          ? UnreadableRow.lacking(what)
          : new UnreadableRow(what + " cannot be read", text);
    }
    return stamp;
  }
}
