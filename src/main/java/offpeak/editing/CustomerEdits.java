package offpeak.editing;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customer;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/** Adds, changes and removes customers. The others keep their order. */
public final class CustomerEdits {
  private static final String KIND = "customer";

  private CustomerEdits() {}

  /** The position of the first customer with an id, or −1. */
  public static int find(Customers customers, String id) {
    return rows(customers, id, null).findFirst().orElse(Pairing.NONE);
  }

  /** The rows of a customer that hold on a date, or with null on any date. */
  private static IntStream rows(Customers customers, String id, @Nullable LocalDate date) {
    return IntStream.range(0, customers.size())
        .filter(row -> customers.id(row).equals(id))
        .filter(row -> date == null || customers.holdsOn(row, date));
  }

  public static Scenario add(Scenario scenario, Customer customer) {
    int end = scenario.customers().size();
    return splice(scenario, end, end, List.of(customer));
  }

  public static Scenario change(Scenario scenario, String id, Customer customer) {
    return change(scenario, id, null, customer);
  }

  public static Scenario change(
      Scenario scenario, String id, @Nullable LocalDate date, Customer customer) {
    int position = require(scenario.customers(), id, date);
    return splice(scenario, position, position + 1, List.of(customer));
  }

  public static Scenario remove(Scenario scenario, String id) {
    return remove(scenario, id, null);
  }

  public static Scenario remove(Scenario scenario, String id, @Nullable LocalDate date) {
    int position = require(scenario.customers(), id, date);
    return splice(scenario, position, position + 1, List.of());
  }

  /** The position of a customer; an unknown id is bad input. */
  public static int require(Customers customers, String id) {
    return require(customers, id, null);
  }

  /** The same on a date, which a customer with a row for each of several dates needs. */
  public static int require(Customers customers, String id, @Nullable LocalDate date) {
    int[] rows = rows(customers, id, date).toArray();
    if (rows.length == 0) {
      throw new BadInputException(
          "unknown " + Wording.named(KIND, id) + (date == null ? "" : " on " + date));
    }
    if (rows.length > 1) {
      throw new BadInputException(
          "%s has a row on each of %s dates; name the date, such as %s"
              .formatted(Wording.named(KIND, id), rows.length, customers.date(rows[0])));
    }
    return rows[0];
  }

  /** Puts others in the place of the customers from {@code start} up to {@code end}. */
  private static Scenario splice(Scenario scenario, int start, int end, List<Customer> others) {
    Customers old = scenario.customers();
    for (Customer other : others) {
      if (rows(old, other.id(), other.date()).anyMatch(row -> row < start || row >= end)) {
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
