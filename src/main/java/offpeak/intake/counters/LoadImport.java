package offpeak.intake.counters;

import java.time.LocalDate;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import offpeak.intake.cells.CellPlan;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.columns.RecordKind;
import offpeak.intake.records.EitherDateOrder;
import offpeak.intake.records.RecordFiles;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ImportFile;
import offpeak.model.BadInputException;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.work.Work;

/** Imports counters of users and utilisation for each cell and period. */
public final class LoadImport {
  public static final double DEFAULT_SHIFTABLE = 0.2;

  private final RecordOptions options;
  private final LoadOptions load;
  private final Day day;
  private final Notes notes = new Notes();

  private LoadImport(RecordOptions options, LoadOptions load) {
    this.options = options;
    this.load = load;
    this.day = options.slots();
  }

  /** {@code shiftable} is the share of the users who can move their request. */
  public static Imported run(ImportFile file, RecordOptions options, double shiftable, Work work) {
    LoadOptions usual = LoadOptions.DEFAULT;
    return run(
        List.of(file),
        options,
        new LoadOptions(shiftable, usual.utilisationLimit(), usual.repeats(), null),
        evidence -> {},
        work);
  }

  /** Imports files and folders as one table, and hands over what the capacities rest on. */
  public static Imported run(
      List<ImportFile> files,
      RecordOptions options,
      LoadOptions load,
      Consumer<CapacityEvidence> evidence,
      Work work) {
    Network like = load.like();
    return EitherDateOrder.run(
        like == null ? options : withSlotsOf(like, options),
        settled -> new LoadImport(settled, load).read(files, evidence, work));
  }

  private static RecordOptions withSlotsOf(Network like, RecordOptions options) {
    if (options.zones() != null || options.cells() != null) {
      throw new BadInputException(
          "--like gives the cells and zones, so it goes with neither --cells nor --zones");
    }
    if (options.timezone() != null && !options.timezone().equals(like.day().timezone())) {
      throw new BadInputException(
          "--like gives the time zone " + like.day().timezone() + ", so leave out --timezone");
    }
    return new RecordOptions(
        options.name(),
        like.day().timezone(),
        options.day(),
        like.day().slotMinutes(),
        options.shift(),
        null,
        options.columns(),
        options.reading(),
        null,
        options.dates(),
        options.terms());
  }

  private Imported read(List<ImportFile> given, Consumer<CapacityEvidence> evidence, Work work) {
    RecordFiles files = RecordFiles.open(given, RecordKind.LOAD, options, notes);
    SeenCells cells = new SeenCells(files.columns(), options.reading(), notes);
    Counters counters = new Counters(files.columns(), cells, options, notes);
    List<Series> series =
        counters.read(options, load.repeats(), work.phase("Reading counters", 0, 0.8));
    List<Integer> days =
        new Coverage(series, day).choose(options, files.columns().table().place(), notes);
    BitSet used = cellsOn(Set.copyOf(days), series);
    cells.complete(files.cells(), work.phase("Reading the cell list", 0.8, 0.9));
    CellPlan plan =
        plan(
            cells,
            used,
            counters.hasUsers() ? series : List.of(),
            evidence,
            work.phase("Grouping cells", 0.9, 1));
    boolean apart = options.dates().keepApart();
    NodeUsers users = new NodeUsers(day, plan.size(), days, apart);
    used.stream()
        .filter(cell -> plan.target(cell) != CellPlan.LEFT_OUT)
        .forEach(cell -> users.add(cells.id(cell), series.get(cell), plan.target(cell)));
    // The scenario needs the memory that the counters took.
    series.clear();
    Scenario scenario =
        new LoadScenario(options, load.shiftable(), notes)
            .build(
                options.nameFor(given.get(0)),
                plan,
                apart ? days.stream().map(LocalDate::ofEpochDay).toList() : List.of(),
                users.rounded(notes));
    return new Imported(scenario, notes.report());
  }

  /** {@code withUsers} is empty if the counters are of utilisation alone. */
  private CellPlan plan(
      SeenCells cells,
      BitSet used,
      List<Series> withUsers,
      Consumer<CapacityEvidence> evidence,
      Work work) {
    Network like = load.like();
    if (withUsers.isEmpty()) {
      Capacities.takeLimit(cells, used, load.utilisationLimit(), notes);
    } else if (like == null) {
      evidence.accept(Capacities.derive(cells, withUsers, used, load.utilisationLimit(), notes));
    }
    return like == null
        ? new CellPlan(cells, used, options.zones(), notes, work)
        : CellPlan.like(like.cells(), cells, used, notes);
  }

  private BitSet cellsOn(Set<Integer> days, List<Series> series) {
    BitSet used = new BitSet();
    for (int each = 0; each < series.size(); each++) {
      int cell = each;
      Coverage.forEachSlot(
          series.get(cell),
          day,
          (date, slot, users) -> used.set(cell, used.get(cell) || days.contains(date)));
    }
    return used;
  }
}
