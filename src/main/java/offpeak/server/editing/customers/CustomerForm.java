package offpeak.server.editing.customers;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customer;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** A customer as a form, with a field for each slot of the trajectory and of each demand. */
final class CustomerForm {
  /** The names of an application's fields. Browsers alter quotes in a name, hence the hex. */
  public record Priced(String id) {
    public String requests() {
      return "requests." + key();
    }

    public String sensitivity() {
      return "sensitivity." + key();
    }

    public String preference(int slot) {
      return "preference." + slot + "." + key();
    }

    private String key() {
      return HexFormat.of().formatHex(id.getBytes(StandardCharsets.UTF_8));
    }
  }

  private CustomerForm() {}

  /** The applications that a customer can ask for. */
  static List<Priced> priced(Network network) {
    return network.applications().stream()
        .filter(application -> application.listPrice() != null)
        .map(application -> new Priced(application.id()))
        .toList();
  }

  static Fields fields(Scenario scenario, RowName row) {
    Network network = scenario.network();
    Customer customer = CustomerFields.find(scenario, row);
    Map<String, @Nullable Object> values = new HashMap<>();
    values.put("id", row.id());
    values.put("date", customer.date());
    values.put("contract", customer.contract());
    values.put("count", customer.count());
    for (int slot = 0; slot < network.slots(); slot++) {
      String first = slot == 0 ? network.cells().get(0).id() : null;
      values.put("cell." + slot, row.id() == null ? first : customer.trajectory().get(slot));
    }
    for (Priced application : priced(network)) {
      Customer.Demand demand = demandFor(customer, application).orElse(null);
      values.put(application.requests(), demand == null ? null : demand.requests());
      values.put(application.sensitivity(), demand == null ? 1 : demand.sensitivity());
      for (int slot = 0; slot < network.slots(); slot++) {
        values.put(
            application.preference(slot), demand == null ? null : demand.preferences().get(slot));
      }
    }
    return Fields.of(values);
  }

  static Scenario save(Scenario scenario, RowName row, Fields typed) {
    Network network = scenario.network();
    Customer old = CustomerFields.find(scenario, row);
    List<Customer.Demand> demands = new ArrayList<>();
    for (Priced application : priced(network)) {
      List<String> preferences =
          IntStream.range(0, network.slots())
              .mapToObj(slot -> typed.text(application.preference(slot)))
              .toList();
      String requests = typed.text(application.requests());
      // Emptying the requests removes a demand, but new preferences are not dropped unsaid.
      boolean begun =
          demandFor(old, application).isEmpty() && !preferences.stream().allMatch(String::isBlank);
      if (begun || !requests.isBlank()) {
        String sensitivity = typed.text(application.sensitivity());
        demands.add(CustomerFields.demand(application.id(), requests, sensitivity, preferences));
      }
    }
    Customer customer =
        new Customer(
            typed.text("id").equals(row.id()) ? old.id() : typed.text("id").strip(),
            typed.text("contract"),
            typed.integer("count"),
            trajectory(network, typed),
            demands,
            FieldText.dateOrNull(typed.text("date"), "date"));
    return CustomerFields.put(scenario, row, customer);
  }

  /** An empty slot keeps the cell of the slot before. */
  private static List<String> trajectory(Network network, Fields typed) {
    List<String> cells = new ArrayList<>();
    for (int slot = 0; slot < network.slots(); slot++) {
      String cell = typed.id("cell." + slot, network.cellIndex());
      if (cell.isEmpty() && slot > 0) {
        cell = cells.get(slot - 1);
      } else if (network.cellIndex().find(cell) < 0) {
        throw new BadInputException(
            "at %s: there is no cell \"%s\"".formatted(network.day().clock(slot), cell));
      }
      cells.add(cell);
    }
    return cells;
  }

  private static Optional<Customer.Demand> demandFor(Customer customer, Priced application) {
    return customer.demands().stream()
        .filter(demand -> demand.application().equals(application.id()))
        .findFirst();
  }
}
