package offpeak.server.editing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Customer;
import offpeak.model.Network;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A customer as a form. Its fields are named by slot and application, such as {@code cell.7},
 * {@code requests.video} and {@code preference.7.video}.
 */
final class CustomerForm {
  private CustomerForm() {}

  /** The applications that a customer can ask for. */
  static List<String> priced(Network network) {
    return network.applications().stream()
        .filter(application -> application.listPrice() != null)
        .map(Application::id)
        .toList();
  }

  static Fields fields(Scenario scenario, @Nullable String id) {
    Network network = scenario.network();
    Customer customer = CustomerFields.find(scenario, id);
    Map<String, @Nullable Object> values = new HashMap<>();
    values.put("id", id);
    values.put("contract", customer.contract());
    values.put("count", customer.count());
    for (int slot = 0; slot < network.slots(); slot++) {
      String first = slot == 0 ? network.cells().get(0).id() : null;
      values.put("cell." + slot, id == null ? first : customer.trajectory().get(slot));
    }
    for (String application : priced(network)) {
      Customer.Demand demand = demandFor(customer, application).orElse(null);
      values.put("requests." + application, demand == null ? null : demand.requests());
      values.put("sensitivity." + application, demand == null ? 1 : demand.sensitivity());
      for (int slot = 0; slot < network.slots(); slot++) {
        values.put(
            preference(slot, application), demand == null ? null : demand.preferences().get(slot));
      }
    }
    return Fields.of(values);
  }

  static Scenario save(Scenario scenario, @Nullable String id, Fields typed) {
    Network network = scenario.network();
    Customer old = CustomerFields.find(scenario, id);
    List<Customer.Demand> demands = new ArrayList<>();
    for (String application : priced(network)) {
      List<String> preferences =
          IntStream.range(0, network.slots())
              .mapToObj(slot -> typed.text(preference(slot, application)))
              .toList();
      String requests = typed.text("requests." + application);
      // Emptying the requests removes a demand, but new preferences are not dropped unsaid.
      boolean begun =
          demandFor(old, application).isEmpty() && !preferences.stream().allMatch(String::isBlank);
      if (begun || !requests.isBlank()) {
        String sensitivity = typed.text("sensitivity." + application);
        demands.add(CustomerFields.demand(application, requests, sensitivity, preferences));
      }
    }
    Customer customer =
        new Customer(
            typed.text("id").equals(id) ? old.id() : typed.text("id").strip(),
            typed.text("contract"),
            typed.integer("count"),
            trajectory(network, typed),
            demands);
    return CustomerFields.put(scenario, id, customer);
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

  private static Optional<Customer.Demand> demandFor(Customer customer, String application) {
    return customer.demands().stream()
        .filter(demand -> demand.application().equals(application))
        .findFirst();
  }

  static String preference(int slot, String application) {
    return "preference." + slot + "." + application;
  }
}
