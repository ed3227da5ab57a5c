package offpeak.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import offpeak.intake.report.ImportReport.SkippedRow;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.work.Work;

/** Reads a table's rows once, and accounts for each that is not read. */
public final class RowReader {
  private static final int SKIPPED_PERCENT = 5;
  private static final int EXAMPLES = 5;

  /** After this many rows of which none could be read, the rest are not tried. */
  private static final int HOPELESS = 200_000;

  /** What happens to a row that cannot be read. */
  public enum Policy {
    /** It refuses the whole table. */
    STRICT,
    /** It is skipped, up to 5% of the rows. */
    SKIP,
    /** It is skipped likewise, and no message shows any of its values. */
    SKIP_CONFIDENTIAL
  }

  private final Table table;
  private final Policy policy;
  private final Notes notes;
  private final Lines filler = new Lines();
  private final Lines narrow = new Lines();
  private final List<String> examples = new ArrayList<>();
  private long read;
  private long skipped;

  private RowReader(Table table, Policy policy, Notes notes) {
    this.table = table;
    this.policy = policy;
    this.notes = notes;
  }

  /** Hands each row to a consumer, which throws {@link UnreadableRow} before it keeps anything. */
  public static void read(
      Table table, Policy policy, Notes notes, Work work, Consumer<Row> consumer) {
    RowReader reader = new RowReader(table, policy, notes);
    table.explain(notes);
    table.walk(
        work,
        row -> {
          if (table.isBelowTop(row)) {
            reader.take(row, consumer);
          }
          return reader.read > 0 || reader.skipped < HOPELESS;
        });
    reader.finish();
  }

  private void take(Row row, Consumer<Row> consumer) {
    if (table.isFiller(row)) {
      filler.add(row);
      return;
    }
    try {
      String fault = table.fault(row);
      if (fault != null) {
        throw new UnreadableRow(fault);
      }
      consumer.accept(row);
      read++;
      if (row.size() < table.width() && table.separator() != Grid.NO_SEPARATOR) {
        narrow.add(row);
      }
    } catch (UnreadableRow e) {
      skip(row, e);
    } catch (BadInputException e) {
      throw policy == Policy.STRICT ? e.at(place(row)) : e;
    }
  }

  private void skip(Row row, UnreadableRow cause) {
    if (policy == Policy.STRICT) {
      throw new BadInputException(cause.withValue()).at(place(row));
    }
    if (row.fields().stream().anyMatch(Filler::isTotal)) {
      filler.add(row);
      return;
    }
    notes.skipped(new SkippedRow(table.place(), row.line(), cause.reason()));
    if (++skipped <= EXAMPLES) {
      examples.add(
          "line "
              + row.line()
              + ": "
              + (policy == Policy.SKIP ? cause.withValue() : cause.withForm()));
    }
  }

  private String place(Row row) {
    return table.place() + ", line " + row.line();
  }

  private void finish() {
    if (read + skipped == 0 && policy != Policy.STRICT) {
      throw new BadInputException(table.place() + " has no rows of data");
    }
    if (100 * skipped > SKIPPED_PERCENT * (read + skipped)) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: %,d of %s cannot be read, which is more than %s%%; %s",
              table.place(),
              skipped,
              Words.count(read + skipped, "row"),
              SKIPPED_PERCENT,
              String.join("; ", examples)));
    }
    notes.read(read);
    if (filler.count > 0) {
      notes.assumed(
          "%s: totals, remarks or repeated headers were left out on %s."
              .formatted(table.place(), filler));
    }
    if (narrow.count > 0) {
      notes.warn(
          "%s: fields are missing on %s; the last columns were taken as empty."
              .formatted(table.place(), narrow));
    }
  }

  /** A count of lines, with the first few. */
  private static final class Lines {
    private final List<Long> first = new ArrayList<>();
    private long count;

    void add(Row row) {
      if (++count <= EXAMPLES) {
        first.add(row.line());
      }
    }

    @Override
    public String toString() {
      return (count == 1 ? "line " : "lines ") + Words.some(first, count);
    }
  }
}
