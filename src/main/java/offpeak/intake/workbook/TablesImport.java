package offpeak.intake.workbook;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Grid;
import offpeak.intake.table.Grids;
import offpeak.intake.table.ImportFile;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Table;
import offpeak.model.Background;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import offpeak.work.Work;

/** Imports a scenario from its tables, or puts one table in the place of a scenario's own. */
public final class TablesImport {
  private static final Set<Part> REQUIRED =
      EnumSet.of(Part.SCENARIO, Part.CONTRACTS, Part.APPLICATIONS, Part.CELLS, Part.CUSTOMERS);

  private TablesImport() {}

  /** Reads the tables in workbooks, zips, folders or CSV files; their names tell which is which. */
  public static Imported run(List<ImportFile> files, ReadOptions options, Work work) {
    Notes notes = new Notes();
    PartTables tables = new PartTables(options, notes, work);
    Grids opener = new Grids(options, Part::isColumn);
    List<Grid> grids = files.stream().flatMap(file -> opener.in(file).stream()).toList();
    for (Grid grid : grids) {
      Part.named(grid.name())
          .ifPresentOrElse(
              part -> tables.add(part, new Table(grid, Part::isColumn)),
              () ->
                  notes.warn(
                      grid.place()
                          + " is not named after one of a scenario's tables, and was left out."));
    }
    List<String> missing =
        REQUIRED.stream().filter(part -> !tables.has(part)).map(Part::id).toList();
    if (!missing.isEmpty()) {
      throw new BadInputException(
          "%s: there is no sheet or file named %s; there are %s"
              .formatted(
                  files.get(0).name(),
                  String.join(" or ", missing),
                  grids.isEmpty()
                      ? "none"
                      : Words.some(
                          grids.stream().map(grid -> Words.quoted(grid.name())).toList())));
    }
    if (!tables.has(Part.BACKGROUND)) {
      notes.assumed("There is no table of background, so there are no background users.");
    }
    return new Imported(
        read(tables, RecordOptions.DEFAULT.nameFor(files.get(0)), notes), notes.report());
  }

  /** The scenario with one table replaced. Of several sheets, those named after it are read. */
  public static Imported replace(
      Scenario scenario, Part replaced, ImportFile file, ReadOptions options, Work work) {
    Notes notes = new Notes();
    PartTables tables = new PartTables(options, notes, work);
    List<Grid> grids = new Grids(options, Part::isColumn).in(file);
    grids.stream()
        .filter(
            grid ->
                options.sheet() == null && Part.named(grid.name()).equals(Optional.of(replaced)))
        .forEach(grid -> tables.add(replaced, new Table(grid, Part::isColumn)));
    if (!tables.has(replaced)) {
      tables.add(replaced, Table.choose(file, grids, options.sheet(), Part::isColumn, notes));
    }
    PartRows kept = new PartRows(scenario);
    EnumSet.complementOf(EnumSet.of(replaced))
        .forEach(part -> tables.keep(part, new Table(new KeptGrid(kept, part), Part::isColumn)));
    Scenario changed = read(tables, scenario.name(), notes);
    if (notes.report().rowsRead() == 0 && replaced != Part.BACKGROUND && replaced != Part.MEMBERS) {
      throw new BadInputException(tables.place(replaced) + " has no rows of data");
    }
    warnOfRepricing(scenario, changed.network(), notes);
    return new Imported(withoutStaleEstimates(changed, scenario.network()), notes.report());
  }

  private static Scenario read(PartTables tables, String fallbackName, Notes notes) {
    NetworkTables settings = new NetworkTables(tables, notes);
    Network network = settings.read();
    Customers customers = new CustomerTables(tables, network).read();
    if (customers.demands() == 0) {
      notes.warn("There are no demands, so discounts can change nothing.");
    }
    try {
      return new Scenario(settings.name(fallbackName), withDatesOf(customers, network), customers);
    } catch (BadInputException e) {
      throw e.at(tables.place(Part.SCENARIO));
    }
  }

  /** The scenario's dates are all that any row names. */
  private static Network withDatesOf(Customers customers, Network network) {
    Background background = network.datedBackground();
    Loads none = Loads.none(network.classes(), network.nodes());
    for (int row = 0; row < customers.size(); row++) {
      LocalDate date = customers.date(row);
      if (date != null && !background.byDate().containsKey(date)) {
        background = background.withPart(date, none);
      }
    }
    return network.withDatedBackground(background);
  }

  /** A table states sensitivities itself, so they are not made to follow a price as in the form. */
  private static void warnOfRepricing(Scenario before, Network after, Notes notes) {
    Network old = before.network();
    Arrays.stream(before.demandedClasses())
        .filter(
            klass -> {
              int same = after.findClass(old.applicationOf(klass).id(), old.contractOf(klass).id());
              return same >= 0 && after.listPrice(same) != old.listPrice(klass);
            })
        .mapToObj(klass -> old.applicationOf(klass).id())
        .distinct()
        .forEach(
            id ->
                notes.warn(
                    ("The list price of %s changes, but sensitivities count money, so a percentage off will move people"
                            + " differently. The application's own form changes a price and keeps the response.")
                        .formatted(Wording.quoted(id))));
  }

  /** A capacity that the user has changed is no longer an estimate or a measurement. */
  private static Scenario withoutStaleEstimates(Scenario changed, Network before) {
    List<Cell> cells =
        changed.network().cells().stream()
            .map(
                cell -> {
                  int old = before.cellIndex().find(cell.id());
                  boolean corrected =
                      old >= 0
                          && before.cells().get(old).capacityOrigin() == cell.capacityOrigin()
                          && before.cells().get(old).capacity() != cell.capacity();
                  return corrected
                      ? cell.withCapacity(cell.capacity(), cell.threshold(), Origin.GIVEN)
                      : cell;
                })
            .toList();
    return changed.withNetwork(changed.network().withCells(cells));
  }
}
