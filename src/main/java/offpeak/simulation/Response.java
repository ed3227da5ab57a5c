package offpeak.simulation;

import java.util.stream.IntStream;
import offpeak.model.Behaviour;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.model.Schedule;

/**
 * What customers who are exactly as described do. Ties go to the higher preference, then to the
 * earlier slot; utilities that differ only by rounding are a tie.
 */
public final class Response {
  private static final Chance EXACT = new Chance(Behaviour.EXACT, 0);
  private static final Chance.Draws ANY_DAY = EXACT.day(Chance.Series.REPORT, 0);

  private Response() {}

  /** The loads that demands put on the network without discounts. */
  public static Loads baseline(Scenario scenario) {
    return to(scenario, Schedule.none(scenario.network()));
  }

  /** The loads that demands put on the network under a schedule. */
  public static Loads to(Scenario scenario, Schedule schedule) {
    Crowd crowd = new Crowd(scenario, IntStream.range(0, scenario.customers().size()).toArray());
    return of(crowd, crowd.places().discounts(schedule));
  }

  static Loads of(Crowd crowd, double[] discounts) {
    long[] users = new long[discounts.length];
    Person person = new Person(crowd, EXACT);
    for (int row = 0; row < crowd.rows(); row++) {
      person.become(row, 0, 1, ANY_DAY);
      person.choose(discounts);
      person.addTo(users, crowd.count(row));
    }
    return crowd.places().loads(users);
  }

  /** The options, as {@link Customers} numbers them and in that order, that one customer takes. */
  public static int[] optionsOf(Scenario scenario, Schedule schedule, int customer) {
    Customers customers = scenario.customers();
    Crowd crowd = new Crowd(scenario, new int[] {customer});
    Person person = new Person(crowd, EXACT);
    person.become(0, 0, 1, ANY_DAY);
    person.choose(crowd.places().discounts(schedule));
    int[] offered =
        IntStream.range(customers.firstDemand(customer), customers.firstDemand(customer + 1))
            .filter(demand -> customers.requests(demand) > 0)
            .flatMap(d -> IntStream.range(customers.firstOption(d), customers.firstOption(d + 1)))
            .toArray();
    return IntStream.range(0, person.requests)
        .map(request -> offered[person.chosen[request]])
        .sorted()
        .toArray();
  }
}
