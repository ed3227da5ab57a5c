package offpeak.intake.usage;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.records.EitherDateOrder;
import offpeak.intake.records.RecordFiles;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.RowReader;
import offpeak.intake.table.Table;
import offpeak.intake.values.Ids;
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
    return run(List.of(file), options, usage, work);
  }

  /** Imports files and folders with the same columns as one export. */
  public static Imported run(
      List<ImportFile> files, RecordOptions options, UsageOptions usage, Work work) {
    if (usage.poolDays() && (options.day() != null || options.dates().keepApart())) {
      throw new BadInputException(
          "give %s or --pool-days, not both"
              .formatted(options.day() == null ? "--dates" : "--day"));
    }
    return EitherDateOrder.run(
        options,
        settled -> {
          try (Uses uses = new Uses()) {
            return new UsageImport(settled, usage, work).read(files, uses);
          }
        });
  }

  private Imported read(List<ImportFile> given, Uses uses) {
    RecordFiles files = RecordFiles.open(given, RecordKind.USAGE, options, notes);
    Table table = files.columns().table();
    UsageRows rows = new UsageRows(files.columns(), options, notes);
    SeenCells cells = new SeenCells(files.columns(), options.reading(), notes);
    Sample sample = new Sample(usage);
    Survey survey = new Survey(options, sample, uses);
    try (Relay<Survey.Placed> relay = new Relay<>(work, survey::add)) {
      RowReader.read(
          table,
          RowReader.Policy.SKIP_CONFIDENTIAL,
          notes,
          work.phase("Finding days and cells", 0, 0.75),
          row -> {
            UsageRecord record = rows.read(row);
            relay.add(new Survey.Placed(record, cells.add(record.cell(), row)));
          });
      relay.finish();
    }
    rows.finish(notes);

    sample.explain(notes);
    Selection selection = new Selection(survey, options, usage.poolDays(), notes);
    Set<String> priced = priced(selection.applications(), survey.applicationsInOrder());
    cells.complete(files.cells(), work.phase("Reading the cell list", 0.75, 0.77));
    CellPlan plan =
        new CellPlan(
            cells,
            selection.cells(),
            options.zones(),
            notes,
            work.phase("Grouping cells", 0.77, 0.8));

    Visits visits = new Visits(selection, survey, options.slots().slots(), work);
    uses.replay(
        work.phase("Following customers", 0.8, 0.93),
        use -> visits.add(use, plan.target(use.cell())));
    visits.count();
    Scenario scenario =
        new UsageScenario(visits, selection, priced, options, usage, notes)
            .build(
                options.nameFor(given.get(0)), plan, work.phase("Building the scenario", 0.93, 1));
    if (usage.keepIds()) {
      notes.warn("The scenario holds the customers' own ids. Treat it as personal data.");
    } else {
      notes.assumed("Customers' ids were replaced by running numbers.");
    }
    return new Imported(scenario, notes.report());
  }

  /** The priced applications; {@code used} are those of the chosen days, {@code all} the file's. */
  private Set<String> priced(List<String> used, List<String> all) {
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
    return priced;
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
