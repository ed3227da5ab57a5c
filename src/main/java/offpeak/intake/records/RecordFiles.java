package offpeak.intake.records;

import java.util.List;
import offpeak.intake.cells.CellList;
import offpeak.intake.columns.CellIdentity;
import offpeak.intake.columns.ColumnChoices;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Exports;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.Table;
import org.jspecify.annotations.Nullable;

/** A table of records with the roles of its columns, and the cell list that goes with it. */
public record RecordFiles(Columns columns, @Nullable CellList cells) {
  public static RecordFiles open(
      ImportFile file, RecordKind kind, RecordOptions options, Notes notes) {
    return open(List.of(file), kind, options, notes);
  }

  /** Opens files and folders with the same columns as one table. */
  public static RecordFiles open(
      List<ImportFile> files, RecordKind kind, RecordOptions options, Notes notes) {
    ColumnChoices choices = options.columns();
    Table table =
        Exports.open(
            files, options.reading(), choices.knownHeaders(), options.dates().keepApart(), notes);
    RecordOptions.CellFile given = options.cells();
    CellList list =
        given == null
            ? null
            : CellList.open(
                given.file(),
                options.reading().withSheet(given.sheet()),
                given.columns(),
                choices,
                notes);
    Columns columns =
        Columns.of(table, kind, list == null ? choices : list.leftFor(table, choices), notes);
    CellIdentity.settle(columns, kind, notes);
    if (list != null) {
      list.nameCellsAs(columns);
    }
    return new RecordFiles(columns, list);
  }
}
