package offpeak.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import offpeak.intake.report.ImportReport.SkippedRow;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Wording;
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

  private final Part part;
  private final Table table;
  private final Policy policy;
  private final Notes notes;
  private final Lines filler = new Lines();
  private final Lines narrow = new Lines();
  private final Map<String, Lines> lacking = new TreeMap<>();
  private final List<String> examples = new ArrayList<>();
  private long read;
  private long skipped;

  private RowReader(Part part, Policy policy, Notes notes) {
    this.part = part;
    this.table = part.table();
    this.policy = policy;
    this.notes = notes;
  }

  /** Hands each row to a consumer, which throws {@link UnreadableRow} before it keeps anything. */
  public static void read(
      Table table, Policy policy, Notes notes, Work work, Consumer<Row> consumer) {
    List<RowReader> readers = new ArrayList<>();
    table.forEachPart(
        work,
        (part, share) -> {
          RowReader reader = new RowReader(part, policy, notes);
          readers.add(reader);
          reader.readAll(share, consumer);
        });
    if (policy != Policy.STRICT && readers.stream().allMatch(reader -> reader.read == 0)) {
      Map<String, Lines> lacking = readers.get(0).lacking;
      throw new BadInputException(
          table.place()
              + (lacking.isEmpty()
                  ? " has no rows of data"
                  : " has no row with all its values: " + String.join(", or ", lacking.keySet())));
    }
  }

  private void readAll(Work work, Consumer<Row> consumer) {
    table.explain(notes);
    table.walk(
        work,
        row -> {
          if (table.isBelowTop(row)) {
            take(row, consumer);
          }
          return read > 0 || skipped < HOPELESS;
        });
    finish();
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
      consumer.accept(part.aligned(row));
      read++;
      if (isNarrow(row)) {
        narrow.add(row);
      }
    } catch (UnreadableRow e) {
      skip(row, e);
    } catch (BadInputException e) {
      throw policy == Policy.STRICT ? e.at(place(row)) : e;
    }
  }

  private boolean isNarrow(Row row) {
    return row.size() < table.width() && table.separator() != Grid.NO_SEPARATOR;
  }

  private void skip(Row row, UnreadableRow cause) {
    if (policy == Policy.STRICT) {
      throw new BadInputException(cause.withValue()).at(place(row));
    }
    if (row.fields().stream().anyMatch(Filler::isTotal)) {
      filler.add(row);
      return;
    }
    if (cause.onlyLacksValue() && !isNarrow(row)) {
      lacking.computeIfAbsent(cause.reason(), reason -> new Lines()).add(row);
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
    long rows = read + skipped + lacking.values().stream().mapToLong(lines -> lines.count).sum();
    if (100 * skipped > SKIPPED_PERCENT * rows) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "%s: %,d of %s cannot be read, which is more than %s%%; %s",
              table.place(),
              skipped,
              Words.count(rows, "row"),
              SKIPPED_PERCENT,
              String.join("; ", examples)));
    }
    notes.read(read);
    lacking.forEach(
        (reason, lines) ->
            notes.warn(
                "%s: %s in %s of %s, left out: %s."
                    .formatted(
                        table.place(),
                        reason,
                        Wording.whole(lines.count),
                        Words.count(rows, "row"),
                        lines)));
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
      return Wording.plural(count, "line") + " " + Words.some(first, count);
    }
  }
}
