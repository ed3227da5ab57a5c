package offpeak.intake.cells;

import java.util.function.BiConsumer;
import offpeak.intake.columns.CellIdentity;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.columns.Role;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.RowReader;
import offpeak.intake.table.Table;
import offpeak.intake.values.Ids;
import offpeak.model.BadInputException;
import offpeak.work.Work;

/** A table of cells: ids, with coordinates, capacities, both or neither. */
public final class CellList {
  private final Columns columns;
  private final ColumnChoices own;
  private final ReadOptions options;
  private final Notes notes;

  private CellList(Columns columns, ColumnChoices own, ReadOptions options, Notes notes) {
    this.own = own;
    this.columns = columns;
    this.options = options;
    this.notes = notes;
  }

  /**
   * Opens a list. It takes its {@code own} choices of columns, and of those {@code shared} with the
   * records the ones that fit it.
   */
  public static CellList open(
      ImportFile file, ReadOptions options, ColumnChoices own, ColumnChoices shared, Notes notes) {
    Table table = Table.choose(file, options, own.or(shared).knownHeaders(), notes);
    ColumnChoices fitting =
        shared.only(
            role ->
                RecordKind.CELLS.roles().contains(role)
                    && (shared.namesHeaderOf(table, role)
                        || (role != Role.CELL && shared.isPosition(role))));
    Columns columns = Columns.of(table, RecordKind.CELLS, own.or(fitting), notes);
    if (!columns.has(Role.CELL) && !table.sample().isEmpty()) {
      throw new BadInputException(
          table.place()
              + ": no column was recognised as the cell; name it with --cells-column cell=NAME");
    }
    columns.require(Role.CELL);
    return new CellList(columns, own, options, notes);
  }

  /** The shared choices that are left for the table of records. */
  public ColumnChoices leftFor(Table records, ColumnChoices shared) {
    return shared.only(
        role ->
            !Role.OF_CELL.contains(role)
                || own.names().containsKey(role)
                || shared.namesHeaderOf(records, role)
                || !(shared.isPosition(role) || shared.namesHeaderOf(columns.table(), role)));
  }

  /** Takes the cell from the same columns as the records, where one column did not do for them. */
  public void nameCellsAs(Columns records) {
    CellIdentity.follow(columns, records);
  }

  String place() {
    return columns.table().place();
  }

  /** Hands over each row, so that a list of a whole country needs no memory. */
  void read(Work work, BiConsumer<String, CellFacts> consumer) {
    columns.explain(notes, column -> false);
    FactColumns facts = new FactColumns(columns, options, notes);
    RowReader.read(
        columns.table(),
        RowReader.Policy.SKIP,
        notes,
        work,
        row ->
            consumer.accept(Ids.read(columns.text(row, Role.CELL), "the cell"), facts.read(row)));
  }
}
