package offpeak.solver.robust;

import java.util.Arrays;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Satisfaction;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.testing.Choices;

/** The exact mean of {@code objective − overload}, and of spend, with no simulated day. */
record Expectation(double value, double spend) {

  /** For customers who are exactly as described. */
  static Expectation ofExact(Scenario scenario, Choices choices, Schedule schedule) {
    Loads loads = choices.loads(schedule);
    Score score = Score.of(scenario.network(), loads);
    return new Expectation(score.objective() - (double) score.overload(), schedule.spend(loads));
  }

  /**
   * For one class, single requests and no spread of sensitivity. Under Gumbel noise each person
   * then chooses by the logit formula, and a node's load is a sum of independent coins.
   */
  static Expectation ofLogit(Scenario scenario, Schedule schedule) {
    Network network = scenario.network();
    Customers customers = scenario.customers();
    Behaviour behaviour = network.behaviour();
    double[][] chanceOfLoad = new double[network.nodes()][customers.size() + 1];
    Arrays.stream(chanceOfLoad).forEach(chances -> chances[0] = 1);
    double spend = 0;
    for (int demand = 0; demand < customers.demands(); demand++) {
      double[] heeding = logit(scenario, demand, schedule);
      double[] heedless = logit(scenario, demand, Schedule.none(network));
      for (int i = 0; i < heeding.length; i++) {
        int node = customers.node(customers.firstOption(demand) + i);
        double chance = heedless[i] + behaviour.participation() * (heeding[i] - heedless[i]);
        spend += chance * schedule.discount(0, node);
        addCoin(chanceOfLoad[node], chance);
      }
    }
    double value = 0;
    for (int node = 0; node < network.nodes(); node++) {
      Cell cell = network.cellOf(node);
      for (int users = 1; users <= customers.size(); users++) {
        double worth = users * Satisfaction.of(network, 0, cell, users);
        value += chanceOfLoad[node][users] * (worth - Math.max(0, users - cell.capacity()));
      }
    }
    return new Expectation(value, spend);
  }

  private static double[] logit(Scenario scenario, int demand, Schedule schedule) {
    Customers customers = scenario.customers();
    int first = customers.firstOption(demand);
    double[] odds = new double[customers.firstOption(demand + 1) - first];
    for (int i = 0; i < odds.length; i++) {
      double paid = schedule.discount(0, customers.node(first + i));
      double utility = customers.preference(first + i) + customers.sensitivity(demand) * paid;
      odds[i] = Math.exp(utility / scenario.network().behaviour().preferenceNoise());
    }
    double sum = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(odd -> odd / sum).toArray();
  }

  private static void addCoin(double[] chanceOfLoad, double chance) {
    for (int users = chanceOfLoad.length - 1; users >= 0; users--) {
      chanceOfLoad[users] *= 1 - chance;
      chanceOfLoad[users] += users == 0 ? 0 : chance * chanceOfLoad[users - 1];
    }
  }
}
