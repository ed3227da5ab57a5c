package offpeak.pilot;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import offpeak.model.Behaviour;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Simulated;
import offpeak.simulation.Baseline;
import offpeak.simulation.Simulator;
import offpeak.work.Work;

/**
 * What a schedule changes at each node on each recorded date, in two parts. People heed discounts
 * independently and new requests are counted from the baseline, so the mean change is exactly
 * {@code participation × shift + elasticity × growth}, and one simulation serves all values.
 */
final class Responses {
  private static final int DAYS_IN_ALL = 60;
  private static final int FEWEST_DAYS_A_DATE = 2;

  /** The mean of many people is sure after few days. */
  private static final int PEOPLE_IN_ALL = 2_000_000;

  private final Behaviour assumed;
  private final double[][] shift;
  private final double[][] growth;

  /** Takes a scenario with dates, and its baseline. */
  Responses(Scenario scenario, Baseline baseline, Schedule schedule, long seed, Work work) {
    Network network = scenario.network();
    assumed = network.behaviour();
    Behaviour heeding =
        assumed.with(Map.of(Parameter.PARTICIPATION, 1.0, Parameter.ELASTICITY, 0.0));
    int dates = network.dates().size();
    double wanted = Math.min(DAYS_IN_ALL, PEOPLE_IN_ALL / Math.max(1, scenario.peopleADay()));
    int days = Math.max(FEWEST_DAYS_A_DATE, (int) wanted / dates);
    shift = new double[dates][network.nodes()];
    growth = new double[dates][network.nodes()];
    for (int day = 0; day < dates; day++) {
      Scenario recorded = scenario.on(network.dates().get(day));
      Scenario played = recorded.withNetwork(recorded.network().withBehaviour(heeding));
      Simulated simulated =
          Simulator.simulate(played, schedule, days, seed + day, work.part(day, dates));
      Loads priced = baseline.priced().get(day);
      for (int node = 0; node < network.nodes(); node++) {
        shift[day][node] =
            simulated.loadsWith().mean()[node] - simulated.loadsWithout().mean()[node];
        for (int klass = 0; klass < network.classes(); klass++) {
          double price = network.listPrice(klass);
          if (price > 0) {
            double felt = assumed.felt(schedule.discount(klass, node), price) / price;
            growth[day][node] += felt * priced.users(klass, node);
          }
        }
      }
    }
  }

  /** The change if everyone heeds the discounts. */
  double shift(int day, int node) {
    return shift[day][node];
  }

  /** The new requests at an elasticity of 1. */
  double growth(int day, int node) {
    return growth[day][node];
  }

  /** The change under the scenario's own behaviour. */
  double change(int day, int node) {
    return assumed.participation() * shift[day][node] + assumed.elasticity() * growth[day][node];
  }

  /** The load by node that the scenario's behaviour promises. */
  IntToDoubleFunction promised(Periods periods) {
    return node -> periods.reference(node) + periods.mean(this::change, node);
  }
}
