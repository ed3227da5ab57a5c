package offpeak.playground.day;

import java.util.Comparator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * Who changes contract so that the premium share becomes a wanted one. Premium is the contract with
 * the highest weight; those who leave it take the one with the lowest.
 *
 * @param share the share of the people on the wrong side who change
 * @param sensitivityFactor makes those who change as sensitive as their new contract's people
 */
record ContractShift(int premium, int target, double share, double sensitivityFactor) {

  static ContractShift of(Scenario scenario, @Nullable Double wanted) {
    int premium = premium(scenario);
    double present = premiumShare(scenario);
    if (wanted == null || wanted == present || scenario.network().contracts().size() == 1) {
      return new ContractShift(premium, premium, 0, 1);
    }
    OptionalDouble ofPremium = meanSensitivity(scenario.customers(), premium, true);
    OptionalDouble ofOthers = meanSensitivity(scenario.customers(), premium, false);
    double ratio =
        ofPremium.isPresent() && ofOthers.isPresent()
            ? ofPremium.getAsDouble() / ofOthers.getAsDouble()
            : 1;
    return wanted > present
        ? new ContractShift(premium, premium, (wanted - present) / (1 - present), ratio)
        : new ContractShift(premium, byWeight(scenario).get(0), 1 - wanted / present, 1 / ratio);
  }

  /** Whether a contract's people are on the side that shrinks. */
  boolean drawsFrom(int contract) {
    return (contract == premium) != (target == premium);
  }

  static double premiumShare(Scenario scenario) {
    Customers customers = scenario.customers();
    int premium = premium(scenario);
    long people =
        IntStream.range(0, customers.size())
            .filter(customer -> customers.contract(customer) == premium)
            .mapToLong(customers::count)
            .sum();
    return (double) people / (double) Math.max(1, customers.people());
  }

  private static int premium(Scenario scenario) {
    List<Integer> contracts = byWeight(scenario);
    return contracts.get(contracts.size() - 1);
  }

  private static List<Integer> byWeight(Scenario scenario) {
    List<Contract> contracts = scenario.network().contracts();
    return IntStream.range(0, contracts.size())
        .boxed()
        .sorted(Comparator.comparingDouble(contract -> contracts.get(contract).weight()))
        .toList();
  }

  private static OptionalDouble meanSensitivity(Customers customers, int premium, boolean inside) {
    return IntStream.range(0, customers.demands())
        .filter(demand -> (customers.contract(customers.customer(demand)) == premium) == inside)
        .mapToDouble(customers::sensitivity)
        .average();
  }
}
