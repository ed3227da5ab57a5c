package offpeak.playground;

import java.util.Arrays;
import java.util.List;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** A day small enough to draw: one cell, three slots, a few customers, and −Σ n² to maximise. */
public record ThreeSlots(List<Person> customers) {
  public static final int SLOTS = 3;
  public static final int MOST_CUSTOMERS = 8;
  public static final Range PREFERENCE = new Range(-5, 5, 0.25);

  /** With three requests there would be nothing to choose. */
  public static final Range REQUESTS = new Range(1, 2, 1);

  /** The paper's Example 1. */
  public static final ThreeSlots EXAMPLE =
      new ThreeSlots(
          List.of(
              new Person(1, List.of(0.0, 0.0, 0.0)),
              new Person(2, List.of(0.0, -1.0, 0.0)),
              new Person(1, List.of(-1.0, 1.0, 0.0)),
              new Person(2, List.of(0.5, 0.5, 0.0)),
              new Person(1, List.of(0.5, 2.0, 0.0))));

  /** A customer with sensitivity 1, whose preferences are therefore in money. */
  public record Person(int requests, List<Double> preferences) {}

  public ThreeSlots {
    new Range(1, MOST_CUSTOMERS, 1).require(size(customers), "the number of customers");
    for (int i = 0; i < customers.size(); i++) {
      require(customers.get(i), "customer " + (i + 1));
    }
    customers = List.copyOf(customers);
  }

  private static void require(@Nullable Person person, String who) {
    if (person == null || size(person.preferences) != SLOTS) {
      throw new BadInputException(who + " needs a preference for each of the three slots");
    }
    REQUESTS.require(person.requests, who + ": requests");
    for (Double preference : person.preferences) {
      PREFERENCE.require(preference == null ? Double.NaN : preference, who + ": a preference");
    }
  }

  private static int size(@Nullable List<?> list) {
    return list == null ? 0 : list.size();
  }

  public Scenario scenario() {
    Network network =
        Network.of(
                new Day(SLOTS, Day.MINUTES / SLOTS, Day.UTC),
                "EUR",
                List.of(Contract.STANDARD),
                List.of(new Application("data", false, 5.0)),
                List.of(new Cell("A", customers.size(), 0)))
            .withObjective(Objective.BALANCE);
    CustomersBuilder builder = new CustomersBuilder(network);
    for (int i = 0; i < customers.size(); i++) {
      Person person = customers.get(i);
      double[] preferences = person.preferences.stream().mapToDouble(Double::doubleValue).toArray();
      builder.customer(Integer.toString(i + 1), 0, 1, new int[SLOTS]);
      builder.demand(0, person.requests, 1, preferences);
    }
    return new Scenario("Three slots", network, builder.build());
  }

  /** The loads of a scenario with one class. */
  public static Loads loads(List<Integer> users) {
    return new Loads(new int[][] {users.stream().mapToInt(Integer::intValue).toArray()});
  }

  public static List<Integer> users(Loads loads) {
    return Arrays.stream(loads.toArray()[0]).boxed().toList();
  }
}
