package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.jspecify.annotations.Nullable;

/** A sheet of an xlsx workbook, read as a stream. */
final class SheetGrid implements Grid {
  private static final ReadingOptions WITH_FORMATS = new ReadingOptions(true, true);
  private static final int HEAP_PER_BYTE = 4;

  private final ImportFile file;
  private final String name;
  private final int index;
  private final long rowsOfWorkbook;

  private SheetGrid(ImportFile file, Sheet sheet, long rowsOfWorkbook) {
    this.file = file;
    this.name = Objects.toString(sheet.getName(), "");
    this.index = sheet.getIndex();
    this.rowsOfWorkbook = rowsOfWorkbook;
  }

  /** The sheets of a workbook, hidden ones last. */
  static List<Grid> all(ImportFile file, long rows) throws IOException {
    if (file.location().isEmpty()) {
      try (FileView view = file.view()) {
        Limits.requireHeap(HEAP_PER_BYTE * view.size(), "this workbook");
      }
    }
    return guarded(
        "",
        () -> {
          try (ReadableWorkbook workbook = openWorkbook(file)) {
            return workbook
                .getSheets()
                .sorted(
                    Comparator.comparing(sheet -> sheet.getVisibility() != SheetVisibility.VISIBLE))
                .<Grid>map(sheet -> new SheetGrid(file, sheet, rows))
                .toList();
          }
        });
  }

  /** The library holds a workbook that has no path in memory, still packed. */
  private static ReadableWorkbook openWorkbook(ImportFile file) throws IOException {
    Optional<Path> path = file.location();
    if (path.isPresent()) {
      return new ReadableWorkbook(path.get().toFile(), WITH_FORMATS);
    }
    try (InputStream in = file.open()) {
      return new ReadableWorkbook(in, WITH_FORMATS);
    }
  }

  /**
   * The library fails in many ways on a damaged workbook. It even fills a row with empty cells up
   * to whatever column the file claims, which no heap may hold.
   */
  private static <T> T guarded(String prefix, Callable<T> step) {
    try {
      return step.call();
    } catch (Exception | OutOfMemoryError e) {
      throw new BadInputException(
          prefix + "the workbook is damaged, or is not an xlsx workbook", e);
    }
  }

  @Override
  public String place() {
    return file.name() + ", sheet " + Words.quoted(name);
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public Cursor open() {
    return new Rows(guarded(place() + ": ", () -> openWorkbook(file)));
  }

  private final class Rows implements Cursor {
    private final ReadableWorkbook workbook;
    private final SheetValues values;
    private final String prefix = place() + ": ";
    private @Nullable Iterator<org.dhatim.fastexcel.reader.Row> rows;
    private long read;

    Rows(ReadableWorkbook workbook) {
      this.workbook = workbook;
      this.values = new SheetValues(workbook.isDate1904());
    }

    @Override
    public @Nullable Row next() {
      return guarded(prefix, this::advance).orElse(null);
    }

    private Optional<Row> advance() throws IOException {
      if (rows == null) {
        rows = workbook.getSheet(index).orElseThrow().openStream().iterator();
      }
      if (!rows.hasNext()) {
        return Optional.empty();
      }
      org.dhatim.fastexcel.reader.Row cells = rows.next();
      read = Math.max(read + 1, cells.getRowNum());
      return Optional.of(values.row(read, cells));
    }

    @Override
    public double progress() {
      return read / (rowsOfWorkbook + 1.0);
    }

    @Override
    public void close() {
      try {
        workbook.close();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
  }
}
