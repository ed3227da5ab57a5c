package offpeak.intake.preview;

import java.util.List;
import java.util.Optional;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.columns.Role;
import offpeak.intake.counters.HourColumns;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Grid;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Table;
import offpeak.intake.workbook.Part;
import offpeak.model.BadInputException;

/** What a file can be to an import. */
public enum FileKind {
  USAGE,
  LOAD,
  CELLS,
  /** A scenario's tables, or one of them. */
  TABLES,
  /** A scenario file. */
  SCENARIO;

  private static final int OPENCELLID_ID_COLUMNS = 4;

  /** A workbook of records may well have sheets named "cells" and "customers". */
  private static final int LEAST_TABLES = 4;

  /** The roles that its columns can have, if they have roles. */
  Optional<RecordKind> records() {
    return switch (this) {
      case USAGE -> Optional.of(RecordKind.USAGE);
      case LOAD -> Optional.of(RecordKind.LOAD);
      case CELLS -> Optional.of(RecordKind.CELLS);
      case TABLES, SCENARIO -> Optional.empty();
    };
  }

  /** Whether grids are named and headed as a scenario's tables. Cells alone are a cell list. */
  static boolean areTables(List<Grid> grids) {
    List<Part> parts = grids.stream().flatMap(grid -> Part.named(grid.name()).stream()).toList();
    if (grids.size() != 1 || parts.size() != 1) {
      return parts.size() >= LEAST_TABLES;
    }
    List<String> header =
        new Table(grids.get(0), Part::isColumn).header().stream().map(Names::key).toList();
    return parts.get(0) != Part.CELLS
        && parts.get(0).columns().stream().map(Names::key).filter(header::contains).count() > 1
        && !isTimed(columns(new Table(grids.get(0), Role::isKnown), RecordKind.USAGE));
  }

  /** The kind of records that a table seems to hold. */
  static FileKind of(Table table, ReadOptions options) {
    Columns usage = columns(table, RecordKind.USAGE);
    Columns load = columns(table, RecordKind.LOAD);
    boolean headed = !table.header().isEmpty();
    if (headed && isTimed(usage) && usage.has(Role.CUSTOMER) && usage.has(Role.CELL)) {
      return (load.has(Role.USERS) && Names.key(usage.header(Role.CUSTOMER)).equals("id"))
              || (load.has(Role.USERS) && load.has(Role.UTILISATION))
          ? LOAD
          : USAGE;
    }
    boolean counted = load.positions(Role.USERS, Role.UTILISATION).length > 0;
    if ((headed && (isTimed(load) || load.has(Role.END)) && counted) || isWide(load, options)) {
      return LOAD;
    }
    return isTimed(usage) && !isInventory(table) ? USAGE : CELLS;
  }

  /** OpenCelliD's columns "created" and "updated" look like times. */
  private static boolean isInventory(Table table) {
    return columns(table, RecordKind.CELLS).positions(Role.CELL).length == OPENCELLID_ID_COLUMNS;
  }

  private static Columns columns(Table table, RecordKind kind) {
    return Columns.of(table, kind, ColumnChoices.NONE, new Notes());
  }

  private static boolean isTimed(Columns columns) {
    return columns.positions(Role.TIME, Role.DATE, Role.HOUR).length > 0;
  }

  /** A few numbered columns, such as "address 1" and "address 2", are no hours. */
  private static boolean isWide(Columns load, ReadOptions options) {
    try {
      return HourColumns.of(load, options).times().size() > 3;
    } catch (BadInputException severalSetsOfHours) {
      return true;
    }
  }
}
