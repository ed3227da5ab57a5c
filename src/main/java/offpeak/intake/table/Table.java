package offpeak.intake.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** The header and the rows of data in a grid, without titles, empty rows, totals and remarks. */
public final class Table {
  private static final int SAMPLE_ROWS = 200;
  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int PROGRESS_INTERVAL = 1 << 12;

  /** A spreadsheet may pad its export with a whole sheet of empty rows, but no more. */
  private static final int MOST_EMPTY_ROWS = 1 << 21;

  /** Rows of data count most, then known headers, then columns. */
  static final Comparator<Table> BY_FIT =
      Comparator.comparing((Table table) -> !table.sample.isEmpty())
          .thenComparing(table -> Math.min(3, table.top.recognised()))
          .thenComparing(table -> Math.min(3, table.width()));

  private final Grid grid;
  private final HeaderFinder.Top top;
  private final List<Row> sample;
  private final int titles;

  /** The tables that are read as this one; none if it stands alone. */
  private final List<Part> joined;

  /** {@code known} tells the headers that the caller looks for. */
  public Table(Grid grid, Predicate<String> known) {
    this.grid = grid;
    this.joined = List.of();
    List<Row> head = new ArrayList<>();
    long[] characters = {0};
    walk(
        Work.unwatched(),
        row -> {
          characters[0] += row.characters() + row.size();
          return head.add(row) && head.size() < SAMPLE_ROWS && characters[0] < SAMPLE_CHARACTERS;
        });
    this.top = HeaderFinder.find(head, known);
    this.sample =
        head.stream().filter(row -> isBelowTop(row) && !isFiller(row) && !row.isDamaged()).toList();
    this.titles = (int) head.stream().filter(row -> row.line() < top.firstLine()).count();
  }

  /** Several tables as one, with the header and the sample of the {@code first}. */
  Table(Table first, List<Part> parts) {
    this.grid = first.grid;
    this.top = first.top;
    this.sample = first.sample;
    this.titles = first.titles;
    this.joined = List.copyOf(parts);
  }

  /** The table of the sheet that was asked for, else of the one whose header fits best. */
  public static Table choose(
      ImportFile file, ReadOptions options, Predicate<String> known, Notes notes) {
    return choose(file, new Grids(options, known).in(file), options.sheet(), known, notes);
  }

  /** The same among a file's grids, if they are already open. */
  public static Table choose(
      ImportFile file,
      List<Grid> grids,
      @Nullable String sheet,
      Predicate<String> known,
      Notes notes) {
    List<String> names = grids.stream().map(grid -> Words.quoted(grid.name())).toList();
    if (sheet != null) {
      Predicate<Grid> named = grid -> Names.key(grid.name()).equals(Names.key(Names.stem(sheet)));
      return new Table(
          grids.stream()
              .filter(grid -> grid.name().equals(sheet))
              .findFirst()
              .or(() -> grids.stream().filter(named).findFirst())
              .or(
                  () ->
                      grids.stream()
                          .filter(grid -> sheet.equals(Integer.toString(grids.indexOf(grid) + 1)))
                          .findFirst())
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "%s has no sheet %s; it has %s"
                              .formatted(file.name(), Words.quoted(sheet), Words.some(names)))),
          known);
    }
    Table best =
        grids.stream()
            .map(grid -> new Table(grid, known))
            .max(BY_FIT)
            .orElseThrow(() -> new BadInputException(file.name() + " holds no table"));
    if (grids.size() > 1) {
      notes.warn(
          "Only %s was read, out of %s. --sheet chooses another."
              .formatted(best.place(), Words.some(names)));
    }
    return best;
  }

  public String place() {
    return joined.isEmpty()
        ? grid.place()
        : grid.place() + " and " + Words.count(joined.size() - 1, "other");
  }

  /** The name of the table's sheet or file. */
  public String name() {
    return grid.name();
  }

  public char separator() {
    return grid.separator();
  }

  /** The names of the columns; none if the table has no header. */
  public List<String> header() {
    Row header = top.header();
    return header == null ? List.of() : header.fields();
  }

  public int width() {
    return top.width();
  }

  /** The first rows of data. */
  public List<Row> sample() {
    return sample;
  }

  /** Whether messages may quote the header. One that shows a long number could be a row of data. */
  public boolean hasQuotableHeader() {
    return top.recognised() > 0
        || (top.header() != null
            && header().stream().noneMatch(name -> name.matches(".*(\\d{4}|@).*")));
  }

  /** Such as {@code "Start time"}, or {@code column 3}. */
  public String columnName(int column) {
    boolean named =
        hasQuotableHeader() && column < header().size() && !header().get(column).isEmpty();
    return named ? Words.quoted(header().get(column)) : "column " + (column + 1);
  }

  /** Shows the rows of data to a visitor for as long as it answers true. */
  public void scan(Work work, Predicate<Row> visitor) {
    boolean[] going = {true};
    forEachPart(
        work,
        (part, share) -> {
          Table table = part.table();
          if (going[0]) {
            table.walk(
                share,
                row -> {
                  going[0] = !table.isData(row) || visitor.test(part.aligned(row));
                  return going[0];
                });
          }
        });
  }

  private boolean isData(Row row) {
    return isBelowTop(row) && !isFiller(row) && fault(row) == null;
  }

  /** Shows each of the tables that make this one, with its share of the work. */
  void forEachPart(Work work, BiConsumer<Part, Work> visitor) {
    if (joined.isEmpty()) {
      visitor.accept(Part.whole(this), work);
    }
    for (int part = 0; part < joined.size(); part++) {
      visitor.accept(joined.get(part), work.part(part, joined.size()));
    }
  }

  /** Shows every row that is not empty to a visitor for as long as it answers true. */
  void walk(Work work, Predicate<Row> visitor) {
    try (Grid.Cursor cursor = ReadAhead.of(grid.open(), work)) {
      long rows = 0;
      long empty = 0;
      for (Row row = cursor.next(); row != null; row = cursor.next()) {
        if (++rows % PROGRESS_INTERVAL == 0) {
          work.progress(cursor.progress());
        }
        empty = row.extent() == 0 ? empty + 1 : 0;
        if (empty > MOST_EMPTY_ROWS) {
          throw new BadInputException(
              "%s has more than %s in a row"
                  .formatted(place(), Words.count(MOST_EMPTY_ROWS, "empty line")));
        }
        if (empty == 0 && !visitor.test(row)) {
          return;
        }
      }
    }
  }

  boolean isBelowTop(Row row) {
    return top.header() == null ? row.line() >= top.firstLine() : row.line() > top.firstLine();
  }

  boolean isFiller(Row row) {
    Row header = top.header();
    return !row.isDamaged() && (Filler.is(row) || (header != null && row.repeats(header)));
  }

  /** Why a row's fields cannot be matched to the columns, or null if they can. */
  @Nullable String fault(Row row) {
    if (row.isDamaged()) {
      return "the quotes do not pair up";
    }
    boolean shifted =
        row.size() > width() && row.extent() > width() && separator() != Grid.NO_SEPARATOR;
    return shifted ? "there are more fields than the table's " + width() + " columns" : null;
  }

  void explain(Notes notes) {
    grid.explain(notes);
    if (titles > 0) {
      notes.assumed(
          "%s: the table starts on line %s, below %s of titles."
              .formatted(place(), top.firstLine(), Words.count(titles, "line")));
    }
  }
}
