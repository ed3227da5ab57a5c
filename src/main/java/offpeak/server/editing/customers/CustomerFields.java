package offpeak.server.editing.customers;

import java.util.ArrayList;
import java.util.List;
import offpeak.editing.CustomerEdits;
import offpeak.model.BadInputException;
import offpeak.model.Customer;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** A customer as the JSON of a scenario file. */
final class CustomerFields {
  private static final List<String> KEYS =
      List.of("id", "contract", "count", "trajectory", "demands", "date");
  private static final List<String> DEMAND_KEYS =
      List.of("application", "requests", "sensitivity", "preferences");

  private CustomerFields() {}

  /** The customer of a row, or the start of a new one. */
  static Customer find(Scenario scenario, RowName row) {
    Network network = scenario.network();
    String id = row.id();
    if (id == null) {
      return new Customer("", network.contracts().get(0).id(), 1, List.of(), List.of());
    }
    return scenario
        .customers()
        .get(network, CustomerEdits.require(scenario.customers(), id, row.date()));
  }

  /** Adds or changes a customer. The keys that are left out stay as they are. */
  static Scenario save(Scenario scenario, RowName row, Fields fields) {
    Customer old = find(scenario, row);
    fields.only(KEYS);
    return put(
        scenario,
        row,
        new Customer(
            fields.has("id") ? fields.text("id") : old.id(),
            fields.has("contract") ? fields.text("contract") : old.contract(),
            fields.has("count") ? fields.integer("count") : old.count(),
            fields.has("trajectory") ? fields.texts("trajectory") : old.trajectory(),
            fields.has("demands")
                ? fields.objects("demands").stream().map(CustomerFields::demand).toList()
                : old.demands(),
            fields.has("date") ? FieldText.dateOrNull(fields.text("date"), "date") : old.date()));
  }

  static Scenario put(Scenario scenario, RowName row, Customer customer) {
    String id = row.id();
    return id == null
        ? CustomerEdits.add(scenario, customer)
        : CustomerEdits.change(scenario, id, row.date(), customer);
  }

  static Customer.Demand demand(
      String application, String requests, String sensitivity, List<String> preferences) {
    try {
      List<@Nullable Double> row = new ArrayList<>();
      for (String text : preferences) {
        row.add(
            text.isBlank() ? null : FieldText.number(text, "the preference of slot " + row.size()));
      }
      return new Customer.Demand(
          application,
          FieldText.integer(requests, "requests"),
          FieldText.number(sensitivity, "sensitivity"),
          row);
    } catch (BadInputException e) {
      throw e.at("demand \"" + application + "\"");
    }
  }

  private static Customer.Demand demand(Fields fields) {
    return demand(
        fields.only(DEMAND_KEYS).text("application"),
        fields.text("requests"),
        fields.text("sensitivity"),
        fields.texts("preferences"));
  }
}
