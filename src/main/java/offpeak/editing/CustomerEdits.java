package offpeak.editing;

import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customer;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Scenario;

/** Adds, changes and removes customers. The others keep their order. */
public final class CustomerEdits {
  private static final String KIND = "customer";

  private CustomerEdits() {}

  /** The position of a customer, or −1. */
  public static int find(Customers customers, String id) {
    return IntStream.range(0, customers.size())
        .filter(customer -> customers.id(customer).equals(id))
        .findFirst()
        .orElse(Pairing.NONE);
  }

  public static Scenario add(Scenario scenario, Customer customer) {
    int end = scenario.customers().size();
    return splice(scenario, end, end, List.of(customer));
  }

  public static Scenario change(Scenario scenario, String id, Customer customer) {
    int position = require(scenario.customers(), id);
    return splice(scenario, position, position + 1, List.of(customer));
  }

  public static Scenario remove(Scenario scenario, String id) {
    int position = require(scenario.customers(), id);
    return splice(scenario, position, position + 1, List.of());
  }

  /** The position of a customer; an unknown id is bad input. */
  public static int require(Customers customers, String id) {
    int position = find(customers, id);
    if (position == Pairing.NONE) {
      throw new BadInputException("unknown " + Wording.named(KIND, id));
    }
    return position;
  }

  /** Puts others in the place of the customers from {@code start} up to {@code end}. */
  private static Scenario splice(Scenario scenario, int start, int end, List<Customer> others) {
    Customers old = scenario.customers();
    for (Customer other : others) {
      int namesake = find(old, other.id());
      if (namesake != Pairing.NONE && namesake != start) {
        throw Entries.taken(KIND, other.id());
      }
    }
    Renumbering same = new Renumbering(scenario.network(), scenario.network(), null);
    CustomersBuilder builder = new CustomersBuilder(scenario.network());
    IntStream.range(0, start).forEach(customer -> same.copy(old, customer, builder));
    others.forEach(builder::add);
    IntStream.range(end, old.size()).forEach(customer -> same.copy(old, customer, builder));
    return new Scenario(scenario.name(), scenario.network(), builder.build());
  }
}
