package offpeak.formats;

import java.io.IOException;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.Economics;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** Writes a scenario file, with the customers last so that it can be read in one pass. */
final class ScenarioWriter {
  private final String name;
  private final Network network;
  private final Customers customers;
  private final JsonWriter json;

  ScenarioWriter(Scenario scenario, JsonWriter json) {
    this.name = scenario.name();
    this.network = scenario.network();
    this.customers = scenario.customers();
    this.json = json;
  }

  void write() throws IOException {
    json.object().block();
    json.key(Versioned.KEY).value(network.hasDates() ? Versioned.WITH_DATES : Versioned.FORMAT);
    json.key("name").value(name);
    writeTexts("dates", network.dates());
    json.key("slots").value(network.slots());
    json.key("slot_minutes").value(network.day().slotMinutes());
    json.key("timezone").value(network.day().timezone().getId());
    json.key("currency").value(network.currency());
    json.key("objective").value(network.objective().id());
    ParametersJson.write(network.behaviour().values(), json.key("behaviour"));
    if (!network.economics().equals(Economics.UNKNOWN)) {
      ParametersJson.write(network.economics().values(), json.key("economics"));
    }
    if (!network.origins().stated().isEmpty()) {
      OriginsJson.write(network.origins(), json.key("origins"));
    }
    writeContracts();
    writeApplications();
    writeCells();
    writeBackground();
    json.key("customers").list().block();
    for (int customer = 0; customer < customers.size(); customer++) {
      writeCustomer(customer);
    }
    json.end().end();
  }

  /** An empty list is left out. */
  private void writeTexts(String key, List<?> values) throws IOException {
    if (!values.isEmpty()) {
      json.key(key).list();
      for (Object value : values) {
        json.value(value.toString());
      }
      json.end();
    }
  }

  private void writeDate(@Nullable LocalDate date) throws IOException {
    if (date != null) {
      json.key("date").value(date.toString());
    }
  }

  private void writeContracts() throws IOException {
    json.key("contracts").list().block();
    for (Contract contract : network.contracts()) {
      json.object().key("id").value(contract.id());
      json.key("weight").value(contract.weight()).key("lambda").value(contract.lambda()).end();
    }
    json.end();
  }

  private void writeApplications() throws IOException {
    json.key("applications").list().block();
    for (Application application : network.applications()) {
      json.object().key("id").value(application.id());
      if (application.realtime()) {
        json.key("realtime").value(true);
      }
      if (application.listPrice() != null) {
        json.key("list_price").value(application.listPrice());
      }
      json.end();
    }
    json.end();
  }

  private void writeCells() throws IOException {
    json.key("cells").list().block();
    for (Cell cell : network.cells()) {
      json.object().key("id").value(cell.id());
      json.key("capacity").value(cell.capacity()).key("threshold").value(cell.threshold());
      if (cell.lat() != null && cell.lon() != null) {
        json.key("lat").value(cell.lat()).key("lon").value(cell.lon());
      }
      if (cell.estimated()) {
        json.key("estimated").value(true);
      } else if (cell.capacityOrigin() != Origin.GIVEN) {
        json.key("capacity_origin").value(cell.capacityOrigin().id());
      }
      writeTexts("members", cell.members());
      json.end();
    }
    json.end();
  }

  private void writeBackground() throws IOException {
    json.key("background").list().block();
    writeBackground(network.background(), null);
    for (LocalDate date : network.dates()) {
      writeBackground(network.datedBackground().onlyOn(date), date);
    }
    json.end();
  }

  private void writeBackground(Loads loads, @Nullable LocalDate date) throws IOException {
    for (int cell = 0; cell < network.cells().size(); cell++) {
      for (int klass = 0; klass < network.classes(); klass++) {
        writeBackground(loads, date, cell, klass);
      }
    }
  }

  private void writeBackground(Loads loads, @Nullable LocalDate date, int cell, int klass)
      throws IOException {
    int first = network.node(cell, 0);
    int end = first + network.slots();
    if (IntStream.range(first, end).allMatch(node -> loads.users(klass, node) == 0)) {
      return;
    }
    json.object().key("cell").value(network.cells().get(cell).id());
    json.key("application").value(network.applicationOf(klass).id());
    json.key("contract").value(network.contractOf(klass).id());
    writeDate(date);
    json.key("load").list();
    for (int node = first; node < end; node++) {
      json.value(loads.users(klass, node));
    }
    json.end().end();
  }

  private void writeCustomer(int customer) throws IOException {
    json.object().key("id").value(customers.id(customer));
    writeDate(customers.date(customer));
    json.key("contract").value(network.contracts().get(customers.contract(customer)).id());
    if (customers.count(customer) != 1) {
      json.key("count").value(customers.count(customer));
    }
    json.key("trajectory").list();
    for (int slot = 0; slot < network.slots(); slot++) {
      json.value(network.cells().get(customers.cell(customer, slot)).id());
    }
    json.end().key("demands").list();
    int end = customers.firstDemand(customer + 1);
    for (int demand = customers.firstDemand(customer); demand < end; demand++) {
      writeDemand(demand);
    }
    json.end().end();
  }

  private void writeDemand(int demand) throws IOException {
    json.object().key("application").value(network.applicationOf(customers.klass(demand)).id());
    json.key("requests").value(customers.requests(demand));
    json.key("sensitivity").value(customers.sensitivity(demand));
    json.key("preferences").list();
    int option = customers.firstOption(demand);
    for (int slot = 0; slot < network.slots(); slot++) {
      if (option < customers.firstOption(demand + 1) && customers.slot(option) == slot) {
        json.value(customers.preference(option++));
      } else {
        json.nothing();
      }
    }
    json.end().end();
  }
}
