package offpeak.editing;

import java.util.List;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes contracts. */
public final class ContractEdits {
  private static final String KIND = "contract";

  private ContractEdits() {}

  public static Scenario add(Scenario scenario, Contract contract) {
    Network network = scenario.network();
    Entries.requireFree(network.contractIndex(), KIND, contract.id(), Pairing.NONE);
    return carry(scenario, Entries.appended(network.contracts(), contract), null);
  }

  /** Under a new id the contract keeps its customers and its background load. */
  public static Scenario change(Scenario scenario, String id, Contract contract) {
    Network network = scenario.network();
    int position = network.contractIndex().require(id);
    Entries.requireFree(network.contractIndex(), KIND, contract.id(), position);
    return Entries.withTariff(
        scenario,
        Entries.replaced(network.contracts(), position, contract),
        network.applications());
  }

  /** The heir takes the contract's users. Without one, a contract in use is refused. */
  public static Scenario remove(Scenario scenario, String id, @Nullable String heir) {
    Network network = scenario.network();
    int position = network.contractIndex().require(id);
    if (heir == null) {
      Customers customers = scenario.customers();
      String subject = Wording.named(KIND, id);
      String remedy = "name another contract to take its users";
      Entries.requireNoCustomers(
          customers, customer -> customers.contract(customer) == position, subject, remedy);
      Entries.requireNoBackground(
          network, klass -> network.contractOf(klass).id().equals(id), subject, remedy);
    }
    return carry(scenario, Entries.without(network.contracts(), i -> i == position), heir);
  }

  private static Scenario carry(Scenario scenario, List<Contract> all, @Nullable String heir) {
    Network network = scenario.network();
    return Renumbering.carry(scenario, all, network.applications(), network.cells(), heir);
  }
}
