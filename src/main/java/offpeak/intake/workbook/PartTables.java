package offpeak.intake.workbook;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.RowReader;
import offpeak.intake.table.Table;
import offpeak.model.Day;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** The tables that hold each part of a scenario. A long part may lie in several. */
final class PartTables {
  private final Map<Part, List<Table>> tables = new EnumMap<>(Part.class);
  private final Set<Part> kept = EnumSet.noneOf(Part.class);
  private final ReadOptions options;
  private final Notes notes;
  private final Work work;
  private int partsRead;

  PartTables(ReadOptions options, Notes notes, Work work) {
    this.options = options;
    this.notes = notes;
    this.work = work;
  }

  void add(Part part, Table table) {
    tables.computeIfAbsent(part, key -> new ArrayList<>()).add(table);
  }

  /** Adds a table of the scenario that is being changed. The report leaves it out. */
  void keep(Part part, Table table) {
    add(part, table);
    kept.add(part);
  }

  boolean isKept(Part part) {
    return kept.contains(part);
  }

  boolean has(Part part) {
    return tables.containsKey(part);
  }

  /** The place of a part's first table, for a fault that no single row has. */
  String place(Part part) {
    return tables.getOrDefault(part, List.of()).stream()
        .map(Table::place)
        .findFirst()
        .orElse(part.id());
  }

  void read(Part part, BiConsumer<PartColumns, Row> consumer) {
    read(part, null, consumer);
  }

  /** Reads a part's rows; {@code day} gives the slots of a part that has them. */
  void read(Part part, @Nullable Day day, BiConsumer<PartColumns, Row> consumer) {
    double share = 1.0 / Part.values().length;
    int done = partsRead++;
    Notes own = kept.contains(part) ? new Notes() : notes;
    for (Table table : tables.getOrDefault(part, List.of())) {
      PartColumns columns = new PartColumns(table, part, day, options, own);
      RowReader.read(
          table,
          RowReader.Policy.STRICT,
          own,
          work.phase("Reading " + part.id(), done * share, (done + 1) * share),
          row -> consumer.accept(columns, row));
    }
  }
}
