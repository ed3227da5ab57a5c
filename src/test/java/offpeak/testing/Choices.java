package offpeak.testing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.model.Schedule;

/**
 * What customers do, found by listing everything that they could do. It shares no solver's code.
 */
public final class Choices {
  /** One request of a demand, at one of its options. */
  public record Pick(int demand, int option) {}

  private final Scenario scenario;
  private final Customers customers;
  private final List<List<List<Pick>>> byCustomer = new ArrayList<>();

  public Choices(Scenario scenario) {
    this.scenario = scenario;
    customers = scenario.customers();
    for (int customer = 0; customer < customers.size(); customer++) {
      List<List<Pick>> choices = List.of(List.of());
      for (int d = customers.firstDemand(customer); d < customers.firstDemand(customer + 1); d++) {
        for (int request = 0; request < customers.requests(d); request++) {
          choices = withOneMore(choices, d);
        }
      }
      byCustomer.add(choices);
    }
  }

  private List<List<Pick>> withOneMore(List<List<Pick>> choices, int demand) {
    List<List<Pick>> longer = new ArrayList<>();
    for (List<Pick> choice : choices) {
      for (int at = customers.firstOption(demand); at < customers.firstOption(demand + 1); at++) {
        int option = at;
        if (choice.stream()
            .allMatch(
                pick ->
                    pick.option < option
                        && customers.slot(pick.option) != customers.slot(option))) {
          List<Pick> more = new ArrayList<>(choice);
          more.add(new Pick(demand, option));
          longer.add(more);
        }
      }
    }
    return longer;
  }

  /** A person's best choice; of equal ones the best liked, and then the earliest. */
  public List<Pick> best(
      int customer, IntToDoubleFunction liking, double factor, Schedule schedule) {
    List<Pick> best = List.of();
    double most = Double.NEGATIVE_INFINITY;
    for (List<Pick> choice : byCustomer.get(customer)) {
      double utility = 0;
      for (Pick pick : choice) {
        utility += liking.applyAsDouble(pick.option) * (1 + 1e-8);
        utility += factor * customers.sensitivity(pick.demand) * paid(pick, schedule);
      }
      if (utility > most + 1e-12) {
        most = utility;
        best = choice;
      }
    }
    return best;
  }

  /** The loads of customers who are exactly as described. */
  public Loads loads(Schedule schedule) {
    int[][] users = new int[scenario.network().classes()][scenario.network().nodes()];
    for (int customer = 0; customer < customers.size(); customer++) {
      add(best(customer, customers::preference, 1, schedule), customers.count(customer), users);
    }
    return new Loads(users);
  }

  public void add(List<Pick> choice, int people, int[][] users) {
    choice.forEach(
        pick -> users[customers.klass(pick.demand)][customers.node(pick.option)] += people);
  }

  private double paid(Pick pick, Schedule schedule) {
    return schedule.discount(customers.klass(pick.demand), customers.node(pick.option));
  }
}
