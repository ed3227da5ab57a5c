package offpeak.intake.counters;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Row;
import offpeak.intake.table.RowReader;
import offpeak.intake.values.Ids;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.work.Work;

/** Reads a table into a series for each cell, with one counter for each instant. */
final class Counters {
  private static final int HEAP_CHECK_INTERVAL = 1 << 16;
  private static final String DATE_IN_NAME =
      "[-_. ]*\\d{4}[-_.]?\\d\\d[-_.]?\\d\\d([-_.T]?\\d{4,6})?";

  private final Columns columns;
  private final SeenCells cells;
  private final CounterRows rows;
  private final String onlyCell;
  private final Notes notes;
  private final List<Series> series = new ArrayList<>();
  private long count;

  Counters(Columns columns, SeenCells cells, RecordOptions options, Notes notes) {
    this.columns = columns;
    this.cells = cells;
    this.notes = notes;
    this.rows = new CounterRows(columns, options, notes);
    String name = columns.table().name().replaceAll(DATE_IN_NAME, "").strip();
    this.onlyCell = name.isEmpty() || name.length() > Limits.ID_LENGTH ? "cell" : name;
  }

  boolean hasUsers() {
    return rows.hasUsers();
  }

  /** The series of each seen cell. */
  List<Series> read(RecordOptions options, LoadOptions.Repeats repeats, Work work) {
    RowReader.read(columns.table(), RowReader.Policy.SKIP, notes, work, this::take);
    Merger merger = new Merger(repeats, options.timezone(), rows.finish(notes), hasUsers());
    for (int cell = 0; cell < series.size(); cell++) {
      series.set(cell, merger.merge(cells.id(cell), series.get(cell)));
    }
    if (!columns.has(Role.CELL)) {
      if (merger.foundParts() && !columns.isChosen(Role.CELL)) {
        columns.require(Role.CELL);
      }
      notes.warn(
          "%s has no column for the cell, so it was read as the one cell %s."
              .formatted(columns.table().place(), Words.quoted(onlyCell)));
    }
    merger.explain(notes);
    reportSilentCells();
    return series;
  }

  private void take(Row row) {
    String id =
        Ids.read(columns.has(Role.CELL) ? columns.text(row, Role.CELL) : onlyCell, "the cell");
    List<CounterRows.Counter> counters = rows.read(row);
    int cell = cells.add(id, row);
    if (cell == series.size()) {
      series.add(new Series());
    }
    int fingerprint = rows.fingerprint(row);
    for (CounterRows.Counter counter : counters) {
      Period period = counter.period();
      series
          .get(cell)
          .add(period.key(), period.seconds(), counter.users(), counter.utilisation(), fingerprint);
      if (++count % HEAP_CHECK_INTERVAL == 0) {
        Limits.requireHeap(
            Series.BYTES_PER_COUNTER * count,
            "a file with " + Words.count(count, "counter") + " or more");
      }
    }
  }

  private void reportSilentCells() {
    List<String> silent =
        IntStream.range(0, series.size())
            .filter(cell -> series.get(cell).size() == 0)
            .mapToObj(cells::id)
            .toList();
    if (silent.size() == series.size()) {
      throw new BadInputException(
          "%s: %s has no values; name another column with --column users=NAME, or use the utilisation alone with --column users="
              .formatted(columns.table().place(), columns.names(Role.USERS)));
    }
    if (!silent.isEmpty()) {
      notes.warn(
          "No users were counted in %s, left out: %s."
              .formatted(Words.count(silent.size(), "cell"), Words.some(silent)));
    }
  }
}
