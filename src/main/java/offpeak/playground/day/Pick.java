package offpeak.playground.day;

import java.util.Arrays;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.simulation.Response;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Which customer to explain, given the one whom the reader names. */
public enum Pick {
  /** The named one; if no one is named, the first who moves, or else the first with a request. */
  NAMED,
  /** The next with a request, going round at the end. */
  NEXT,
  /** The next whom the discounts move. */
  NEXT_MOVED;

  public int customer(Scenario scenario, Schedule offered, @Nullable String named, Work work) {
    Schedule schedule = offered.felt(scenario.network());
    Customers customers = scenario.customers();
    int position = named == null ? -1 : position(customers, named);
    if (this == NAMED && named != null) {
      return position;
    }
    int[] following =
        IntStream.rangeClosed(1, customers.size())
            .map(step -> (position + step) % customers.size())
            .filter(
                customer -> customers.firstDemand(customer) < customers.firstDemand(customer + 1))
            .toArray();
    if (following.length == 0) {
      throw new BadInputException("no customer makes a request");
    }
    return switch (this) {
      case NEXT -> following[0];
      case NAMED -> firstMoved(scenario, schedule, following, work).orElse(following[0]);
      case NEXT_MOVED ->
          firstMoved(scenario, schedule, following, work)
              .orElseThrow(
                  () ->
                      new BadInputException(
                          "these discounts move no one who is exactly as described; try a larger"
                              + " one beside a busy slot"));
    };
  }

  private static int position(Customers customers, String id) {
    return IntStream.range(0, customers.size())
        .filter(customer -> customers.id(customer).equals(id))
        .findFirst()
        .orElseThrow(() -> new BadInputException("this day has no customer \"" + id + "\""));
  }

  private static OptionalInt firstMoved(
      Scenario scenario, Schedule schedule, int[] candidates, Work work) {
    if (Response.to(scenario, schedule).equals(Response.baseline(scenario))) {
      return OptionalInt.empty();
    }
    Schedule none = Schedule.none(scenario.network());
    for (int customer : candidates) {
      work.checkCancelled();
      int[] with = Response.optionsOf(scenario, schedule, customer);
      if (!Arrays.equals(with, Response.optionsOf(scenario, none, customer))) {
        return OptionalInt.of(customer);
      }
    }
    return OptionalInt.empty();
  }
}
