package offpeak.editing;

import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes applications. */
public final class ApplicationEdits {
  private static final String KIND = "application";

  private ApplicationEdits() {}

  public static Scenario add(Scenario scenario, Application application) {
    Network network = scenario.network();
    Entries.requireFree(network.applicationIndex(), KIND, application.id(), Pairing.NONE);
    return carry(scenario, Entries.appended(network.applications(), application), null);
  }

  /** Under a new id the application keeps its demands and its background load. */
  public static Scenario change(Scenario scenario, String id, Application application) {
    Network network = scenario.network();
    int position = network.applicationIndex().require(id);
    Entries.requireFree(network.applicationIndex(), KIND, application.id(), position);
    if (application.listPrice() == null) {
      requireNoDemands(scenario, id, "it needs a list price");
    }
    return Entries.withTariff(
        scenario,
        network.contracts(),
        Entries.replaced(network.applications(), position, application));
  }

  /**
   * Like {@link #change}, but people answer a percentage off as they did before. Sensitivity counts
   * money, so it would otherwise make the same percentage of a lower price move fewer of them.
   */
  public static Scenario changeKeepingResponse(
      Scenario scenario, String id, Application application) {
    Scenario changed = change(scenario, id, application);
    Network before = scenario.network();
    Network after = changed.network();
    return new Scenario(
        changed.name(),
        after,
        changed
            .customers()
            .withSensitivitiesTimes(klass -> before.listPrice(klass) / after.listPrice(klass)));
  }

  /** The heir takes the application's users. Without one, an application in use is refused. */
  public static Scenario remove(Scenario scenario, String id, @Nullable String heir) {
    Network network = scenario.network();
    int position = network.applicationIndex().require(id);
    if (heir == null) {
      String remedy = "name another application to take its users";
      requireNoDemands(scenario, id, remedy);
      Entries.requireNoBackground(
          network,
          klass -> network.applicationOf(klass).id().equals(id),
          Wording.named(KIND, id),
          remedy);
    }
    return carry(scenario, Entries.without(network.applications(), i -> i == position), heir);
  }

  private static void requireNoDemands(Scenario scenario, String id, String remedy) {
    Customers customers = scenario.customers();
    Entries.requireNoCustomers(
        customers,
        customer ->
            IntStream.range(customers.firstDemand(customer), customers.firstDemand(customer + 1))
                .map(customers::klass)
                .anyMatch(klass -> scenario.network().applicationOf(klass).id().equals(id)),
        Wording.named(KIND, id),
        remedy);
  }

  private static Scenario carry(Scenario scenario, List<Application> all, @Nullable String heir) {
    Network network = scenario.network();
    return Renumbering.carry(scenario, network.contracts(), all, network.cells(), heir);
  }
}
