package offpeak.editing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.IdIndex;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Scenario;
import offpeak.model.Wording;

/** What the edits of cells, contracts and applications have in common. */
final class Entries {
  private Entries() {}

  static <T> List<T> appended(List<T> entries, T entry) {
    List<T> longer = new ArrayList<>(entries);
    longer.add(entry);
    return longer;
  }

  static <T> List<T> replaced(List<T> entries, int position, T entry) {
    List<T> changed = new ArrayList<>(entries);
    changed.set(position, entry);
    return changed;
  }

  static <T> List<T> without(List<T> entries, IntPredicate removed) {
    return IntStream.range(0, entries.size())
        .filter(removed.negate())
        .mapToObj(entries::get)
        .toList();
  }

  /** Refuses an id that any entry but the one at {@code position} has. */
  static void requireFree(IdIndex index, String kind, String id, int position) {
    if (index.find(id) >= 0 && index.find(id) != position) {
      throw taken(kind, id);
    }
  }

  static BadInputException taken(String kind, String id) {
    return new BadInputException(Wording.named(kind, id) + " exists already; choose another name");
  }

  /** The scenario with contracts and applications that keep their positions. */
  static Scenario withTariff(
      Scenario scenario, List<Contract> contracts, List<Application> applications) {
    Network old = scenario.network();
    Network changed = old.withEntries(contracts, applications, old.cells(), users -> users);
    boolean repriced =
        IntStream.range(0, old.classes())
            .anyMatch(klass -> old.listPrice(klass) != changed.listPrice(klass));
    return scenario.withNetwork(
        repriced ? changed.withOrigins(Map.of(Origins.LIST_PRICE, Origin.GIVEN)) : changed);
  }

  /** Refuses a change that would strand customers, and names some of them. */
  static void requireNoCustomers(
      Customers customers, IntPredicate affected, String subject, String remedy) {
    List<String> ids =
        IntStream.range(0, customers.size())
            .filter(affected)
            .mapToObj(customers::id)
            .distinct()
            .toList();
    if (!ids.isEmpty()) {
      throw new BadInputException(
          "%s is in use by %s; %s"
              .formatted(subject, ChangeWording.several("customer", ids), remedy));
    }
  }

  static void requireNoBackground(
      Network network, IntPredicate classes, String subject, String remedy) {
    boolean loaded =
        IntStream.range(0, network.classes())
            .filter(classes)
            .anyMatch(
                klass ->
                    IntStream.range(0, network.nodes())
                        .anyMatch(node -> network.datedBackground().mean(klass, node) > 0));
    if (loaded) {
      throw new BadInputException(subject + " is in use by background load; " + remedy);
    }
  }
}
