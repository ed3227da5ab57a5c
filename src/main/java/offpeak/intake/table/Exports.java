package offpeak.intake.table;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Limits;

/** Opens several files with the same columns, such as an export for each day, as one table. */
public final class Exports {
  private static final int MOST_FILES = 10_000;

  /** The tables that are tried as the first: enough to pass a folder's notes and cell lists. */
  private static final int MOST_CANDIDATES = 20;

  private final ReadOptions options;
  private final Predicate<String> known;
  private final boolean allSheets;
  private final Notes notes;

  /** The tables of the files that the user named, which must all fit. */
  private final List<Table> named = new ArrayList<>();

  private final List<Table> tables = new ArrayList<>();
  private final List<String> leftOut = new ArrayList<>();

  private Exports(ReadOptions options, Predicate<String> known, boolean allSheets, Notes notes) {
    this.options = options;
    this.known = known;
    this.allSheets = allSheets;
    this.notes = notes;
  }

  /**
   * The table that files and folders make together. What a folder holds besides is left out.
   *
   * @param allSheets whether each fitting sheet of a workbook or file of a zip is read, not only
   *     the best
   */
  public static Table open(
      List<ImportFile> files,
      ReadOptions options,
      Predicate<String> known,
      boolean allSheets,
      Notes notes) {
    Exports exports = new Exports(options, known, allSheets && options.sheet() == null, notes);
    List<Path> seen = new ArrayList<>();
    for (ImportFile file : files) {
      Path path = file.location().map(each -> each.toAbsolutePath().normalize()).orElse(null);
      if (path != null && seen.contains(path)) {
        notes.warn(file.name() + " was named twice, and read once.");
      } else if (path != null && Files.isDirectory(path)) {
        seen.add(path);
        exports.addFolder(file, path);
      } else {
        seen.add(path);
        exports.named.add(exports.add(file));
      }
    }
    return exports.joined(files.get(0));
  }

  private void addFolder(ImportFile folder, Path path) {
    List<ImportFile> files;
    try {
      files = Grids.filesIn(path);
    } catch (IOException e) {
      throw Grids.unreadable(folder.name(), e);
    }
    Limits.requireAtMost(files.size(), MOST_FILES, "files in " + folder.name());
    String sheet = options.sheet();
    if (sheet != null
        && files.stream().noneMatch(file -> file.name().matches("(?i).*\\.(xls.|zip)"))) {
      tables.add(Table.choose(folder, options, known, notes));
      return;
    }
    for (ImportFile file : files) {
      try {
        add(file);
      } catch (BadInputException e) {
        // A damaged export must not pass for a day without traffic.
        if (!file.stem().equals(file.name())) {
          throw e;
        }
        leftOut.add(file.name());
      }
    }
  }

  /** Adds a file's tables, and gives the one that fits best. */
  private Table add(ImportFile file) {
    Limits.requireAtMost(tables.size() + 1, MOST_FILES, "files");
    List<Grid> grids = new Grids(options, known).in(file);
    if (!allSheets || grids.size() < 2) {
      tables.add(Table.choose(file, grids, options.sheet(), known, notes));
      return tables.get(tables.size() - 1);
    }
    List<Table> sheets = grids.stream().map(grid -> new Table(grid, known)).toList();
    tables.addAll(sheets);
    return best(sheets);
  }

  /** The table whose header fits best; of two such, the one that more others are like. */
  private Table best(List<Table> among) {
    List<Table> candidates =
        among.stream().sorted(Table.BY_FIT.reversed()).limit(MOST_CANDIDATES).toList();
    return Collections.max(
        candidates,
        Table.BY_FIT.thenComparing(
            Comparator.comparingLong(
                first ->
                    among.stream().filter(other -> Part.of(first, other, known) != null).count())));
  }

  private Table joined(ImportFile firstFile) {
    if (tables.isEmpty()) {
      throw new BadInputException(firstFile.name() + " holds no table");
    }
    Table first = best(named.isEmpty() ? tables : named);
    List<Part> parts = new ArrayList<>();
    for (Table table : tables) {
      Part part = Part.of(first, table, known);
      if (table != first && table.sample().isEmpty() && (part != null || named.contains(table))) {
        notes.warn(table.place() + " has no rows of data.");
      } else if (part != null) {
        parts.add(part);
        part.explain(first, notes);
      } else if (named.contains(table)) {
        throw new BadInputException(
            "%s does not have the columns of %s; files that are imported together need the same"
                .formatted(table.place(), first.place()));
      } else {
        leftOut.add(table.place());
      }
    }
    if (!leftOut.isEmpty()) {
      notes.warn(
          "Left out, for lack of the columns of %s: %s."
              .formatted(first.place(), Words.some(leftOut)));
    }
    if (parts.size() == 1) {
      return first;
    }
    notes.assumed(
        "%s were read as one: %s."
            .formatted(
                Words.count(parts.size(), "table"),
                Words.some(parts.stream().map(part -> part.table().place()).toList())));
    return new Table(first, parts);
  }
}
