package offpeak.intake.workbook;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.table.Names;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** A scenario's tables as rows of texts, numbers, booleans and nulls, made one at a time. */
final class PartRows {
  private static final List<Setting> SETTINGS = List.of(Setting.values());

  private final Scenario scenario;
  private final Network network;
  private final Customers customers;
  private final int[] backgrounds;

  PartRows(Scenario scenario) {
    this.scenario = scenario;
    this.network = scenario.network();
    this.customers = scenario.customers();
    this.backgrounds =
        IntStream.range(0, network.cells().size() * network.classes())
            .filter(
                pair ->
                    IntStream.range(0, network.slots())
                        .anyMatch(slot -> background(pair, slot) > 0))
            .toArray();
  }

  List<String> header(Part part) {
    Stream<String> slots =
        IntStream.range(0, part.hasSlots() ? network.slots() : 0).mapToObj(network.day()::clock);
    return Stream.concat(part.columns().stream(), slots).toList();
  }

  int size(Part part) {
    return switch (part) {
      case SCENARIO -> SETTINGS.size();
      case CONTRACTS -> network.contracts().size();
      case APPLICATIONS -> network.applications().size();
      case CELLS -> network.cells().size();
      case BACKGROUND -> backgrounds.length;
      case CUSTOMERS -> customers.size();
      case DEMANDS -> customers.demands();
    };
  }

  List<@Nullable Object> row(Part part, int index) {
    return switch (part) {
      case SCENARIO -> row(Names.id(SETTINGS.get(index)), SETTINGS.get(index).of(scenario));
      case CONTRACTS -> contract(network.contracts().get(index));
      case APPLICATIONS -> application(network.applications().get(index));
      case CELLS -> cell(network.cells().get(index));
      case BACKGROUND -> background(backgrounds[index]);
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

  private static List<@Nullable Object> cell(Cell cell) {
    return row(
        cell.id(), cell.capacity(), cell.threshold(), cell.lat(), cell.lon(), cell.estimated());
  }

  /** A pair is {@code cell × classes + class}. */
  private int background(int pair, int slot) {
    return network
        .background()
        .users(pair % network.classes(), network.node(pair / network.classes(), slot));
  }

  private List<@Nullable Object> background(int pair) {
    int klass = pair % network.classes();
    List<@Nullable Object> row =
        row(
            network.cells().get(pair / network.classes()).id(),
            network.applicationOf(klass).id(),
            network.contractOf(klass).id());
    IntStream.range(0, network.slots()).forEach(slot -> row.add(background(pair, slot)));
    return row;
  }

  private List<@Nullable Object> customer(int customer) {
    List<@Nullable Object> row =
        row(
            customers.id(customer),
            network.contracts().get(customers.contract(customer)).id(),
            customers.count(customer));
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
