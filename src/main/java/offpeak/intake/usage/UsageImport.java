package offpeak.intake.usage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.records.Defaults;
import offpeak.intake.records.EitherDateOrder;
import offpeak.intake.records.RecordFiles;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.Row;
import offpeak.intake.table.RowReader;
import offpeak.intake.table.Table;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Ids;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Scenario;
import offpeak.work.Work;

/** Imports usage records: who used what in which cell, and when. */
public final class UsageImport {
  private final RecordOptions options;
  private final UsageOptions usage;
  private final Work work;
  private final Notes notes = new Notes();

  private UsageImport(RecordOptions options, UsageOptions usage, Work work) {
    this.options = options;
    this.usage = usage;
    this.work = work;
  }

  public static Imported run(
      ImportFile file, RecordOptions options, UsageOptions usage, Work work) {
    if (usage.poolDays() && options.day() != null) {
      throw new BadInputException("give --day or --pool-days, not both");
    }
    return EitherDateOrder.run(
        options, settled -> new UsageImport(settled, usage, work).read(file));
  }

  private Imported read(ImportFile file) {
    RecordFiles files = RecordFiles.open(file, RecordKind.USAGE, options, notes);
    Table table = files.columns().table();
    UsageRows rows = new UsageRows(files.columns(), options, notes);
    SeenCells cells = new SeenCells(files.columns(), options.reading(), notes);
    Survey survey = new Survey(cells, rows.timeline(), options.slotMinutes());
    RowReader.read(
        table,
        RowReader.Policy.SKIP_CONFIDENTIAL,
        notes,
        work.phase("Finding days and cells", 0, 0.4),
        row -> survey.add(rows.read(row), row));
    rows.finish(notes);

    Survey.Selection selection = survey.select(options.day(), usage.poolDays(), notes);
    List<Application> applications = applications(selection.applications(), survey.applications());
    cells.complete(files.cells(), work.phase("Reading the cell list", 0.4, 0.45));
    CellPlan plan =
        new CellPlan(
            cells,
            selection.cells(),
            options.zones(),
            notes,
            work.phase("Grouping cells", 0.45, 0.5));

    Visits visits = new Visits(selection, survey.customers(), rows.timeline(), options.slots());
    table.scan(
        work.phase("Following customers", 0.5, 0.9),
        row -> {
          readAgain(rows, row)
              .ifPresent(record -> visits.add(record, plan.target(cells.find(record.cell()))));
          return true;
        });
    Scenario scenario =
        new UsageScenario(visits, applications, options, usage, notes)
            .build(options.nameFor(file), plan, work.phase("Building the scenario", 0.9, 1));
    if (usage.keepIds()) {
      notes.warn("The scenario holds the customers' own ids. Treat it as personal data.");
    } else {
      notes.assumed("Customers' ids were replaced by running numbers.");
    }
    return new Imported(scenario, notes.report());
  }

  /** The first pass has reported the rows that cannot be read. */
  private static Optional<UsageRecord> readAgain(UsageRows rows, Row row) {
    try {
      return Optional.of(rows.read(row));
    } catch (UnreadableRow e) {
      return Optional.empty();
    }
  }

  /** The applications of the chosen days, with their prices; {@code all} are those of the file. */
  private List<Application> applications(List<String> used, List<String> all) {
    Limits.requireAtMost(
        used.size(), Limits.CLASSES, "applications (--column application= ignores them)");
    notes.applications(all);
    Ids.warnOfLookalikes(used, "applications", notes);
    Set<String> priced =
        usage.priced().isEmpty()
            ? Set.copyOf(all)
            : usage.priced().stream().map(name -> find(name, all)).collect(Collectors.toSet());
    List<String> unpriced = used.stream().filter(id -> !priced.contains(id)).toList();
    if (unpriced.size() == used.size()) {
      throw new BadInputException(
          "no priced application has records on the imported day, which has " + Words.some(used));
    }
    if (!unpriced.isEmpty()) {
      notes.assumed(
          "These applications have no price and became background: " + Words.some(unpriced) + ".");
    } else if (used.size() > 1 && usage.priced().isEmpty()) {
      notes.assumed(
          "All applications have a price and can move (--priced): " + Words.some(used) + ".");
    }
    return used.stream()
        .map(id -> new Application(id, false, priced.contains(id) ? Defaults.LIST_PRICE : null))
        .toList();
  }

  private static String find(String name, List<String> all) {
    return all.contains(name)
        ? name
        : all.stream()
            .filter(name.strip()::equalsIgnoreCase)
            .findFirst()
            .orElseThrow(
                () ->
                    new BadInputException(
                        "--priced names the application %s, but the records have only %s"
                            .formatted(Words.quoted(name), Words.some(all))));
  }
}
