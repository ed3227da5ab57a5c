package offpeak.intake.workbook;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.table.Names;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** A scenario's tables as rows of texts, numbers, booleans and nulls, made one at a time. */
final class PartRows {
  private final Network network;
  private final Customers customers;
  private final List<BackgroundRow> backgrounds = new ArrayList<>();
  private final List<Map.Entry<String, String>> members = new ArrayList<>();
  private final List<List<@Nullable Object>> settings = new ArrayList<>();
  private final boolean measured;

  private record BackgroundRow(@Nullable LocalDate date, int cell, int klass) {}

  PartRows(Scenario scenario) {
    this.network = scenario.network();
    this.customers = scenario.customers();
    Stream.of(Setting.values()).forEach(it -> settings.add(row(Names.id(it), it.of(scenario))));
    Parameter.stated(network.parameters())
        .forEach((it, value) -> settings.add(row(it.key(), value)));
    network
        .origins()
        .stated()
        .forEach((key, it) -> settings.add(row(NetworkTables.ORIGIN + key, it.id())));
    this.measured =
        network.cells().stream()
            .anyMatch(cell -> !cell.estimated() && cell.capacityOrigin() != Origin.GIVEN);
    network.datedBackground().parts().forEach(this::addBackground);
    for (Cell zone : network.cells()) {
      zone.members().forEach(member -> members.add(Map.entry(zone.id(), member)));
    }
  }

  /** The dates are those that rows name, so a date without background gets a row of zeros. */
  private void addBackground(@Nullable LocalDate date) {
    int before = backgrounds.size();
    for (int cell = 0; cell < network.cells().size(); cell++) {
      for (int klass = 0; klass < network.classes(); klass++) {
        if (Arrays.stream(network.backgroundDay(klass, cell, date)).anyMatch(n -> n > 0)) {
          backgrounds.add(new BackgroundRow(date, cell, klass));
        }
      }
    }
    if (date != null && backgrounds.size() == before) {
      backgrounds.add(new BackgroundRow(date, 0, 0));
    }
  }

  List<Part> parts() {
    return Stream.of(Part.values())
        .filter(part -> part != Part.MEMBERS || !members.isEmpty())
        .toList();
  }

  List<String> fixedColumns(Part part) {
    return (part == Part.CELLS ? measured : network.hasDates())
        ? part.allColumns()
        : part.columns();
  }

  List<String> header(Part part) {
    Stream<String> slots =
        IntStream.range(0, part.hasSlots() ? network.slots() : 0).mapToObj(network.day()::clock);
    return Stream.concat(fixedColumns(part).stream(), slots).toList();
  }

  int size(Part part) {
    return switch (part) {
      case SCENARIO -> settings.size();
      case CONTRACTS -> network.contracts().size();
      case APPLICATIONS -> network.applications().size();
      case CELLS -> network.cells().size();
      case BACKGROUND -> backgrounds.size();
      case MEMBERS -> members.size();
      case CUSTOMERS -> customers.size();
      case DEMANDS -> customers.demands();
    };
  }

  List<@Nullable Object> row(Part part, int index) {
    return switch (part) {
      case SCENARIO -> settings.get(index);
      case CONTRACTS -> contract(network.contracts().get(index));
      case APPLICATIONS -> application(network.applications().get(index));
      case CELLS -> cell(network.cells().get(index));
      case BACKGROUND -> background(backgrounds.get(index));
      case MEMBERS -> row(members.get(index).getKey(), members.get(index).getValue());
      case CUSTOMERS -> customer(index);
      case DEMANDS -> demand(index);
    };
  }

  private static List<@Nullable Object> row(@Nullable Object... values) {
    return new ArrayList<>(Arrays.asList(values));
  }

  private static List<@Nullable Object> contract(Contract contract) {
    return row(contract.id(), contract.weight(), contract.lambda());
  }

  private static List<@Nullable Object> application(Application application) {
    return row(application.id(), application.realtime(), application.listPrice());
  }

  private List<@Nullable Object> cell(Cell cell) {
    List<@Nullable Object> row =
        row(cell.id(), cell.capacity(), cell.threshold(), cell.lat(), cell.lon(), cell.estimated());
    if (measured) {
      row.add(cell.capacityOrigin().id());
    }
    return row;
  }

  private void addDate(List<@Nullable Object> row, @Nullable LocalDate date) {
    if (network.hasDates()) {
      row.add(date == null ? null : date.toString());
    }
  }

  private List<@Nullable Object> background(BackgroundRow of) {
    List<@Nullable Object> row =
        row(
            network.cells().get(of.cell).id(),
            network.applicationOf(of.klass).id(),
            network.contractOf(of.klass).id());
    addDate(row, of.date);
    Arrays.stream(network.backgroundDay(of.klass, of.cell, of.date)).forEach(row::add);
    return row;
  }

  private List<@Nullable Object> customer(int customer) {
    List<@Nullable Object> row =
        row(
            customers.id(customer),
            network.contracts().get(customers.contract(customer)).id(),
            customers.count(customer));
    addDate(row, customers.date(customer));
    IntStream.range(0, network.slots())
        .forEach(slot -> row.add(network.cells().get(customers.cell(customer, slot)).id()));
    return row;
  }

  private List<@Nullable Object> demand(int demand) {
    List<@Nullable Object> row =
        row(
            customers.id(customers.customer(demand)),
            network.applicationOf(customers.klass(demand)).id(),
            customers.requests(demand),
            customers.sensitivity(demand));
    addDate(row, customers.date(customers.customer(demand)));
    int first = row.size();
    row.addAll(Collections.nCopies(network.slots(), null));
    for (int option = customers.firstOption(demand);
        option < customers.firstOption(demand + 1);
        option++) {
      row.set(first + customers.slot(option), customers.preference(option));
    }
    return row;
  }
}
