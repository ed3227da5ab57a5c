package offpeak.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import offpeak.model.Behaviour;
import offpeak.model.Customers;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.testing.Choices;

/** One simulated day, written as the model reads: person by person, with the JDK's own draws. */
record PlainDay(Score without, Score with, double spend, int movedInTime, int movedToAnotherCell) {

  static PlainDay play(Scenario scenario, Choices choices, Schedule schedule, Random random) {
    Network network = scenario.network();
    Customers customers = scenario.customers();
    Behaviour behaviour = network.behaviour();
    int[][] without = new int[network.classes()][network.nodes()];
    int[][] with = new int[network.classes()][network.nodes()];
    int inTime = 0;
    int toAnotherCell = 0;
    double[] liking = new double[customers.options()];
    for (int customer = 0; customer < customers.size(); customer++) {
      for (int person = 0; person < customers.count(customer); person++) {
        int end = customers.firstOption(customers.firstDemand(customer + 1));
        for (int at = customers.firstOption(customers.firstDemand(customer)); at < end; at++) {
          double gumbel = -Math.log(-Math.log(random.nextDouble()));
          liking[at] = customers.preference(at) + behaviour.preferenceNoise() * gumbel;
        }
        double factor = factor(behaviour, random);
        List<Choices.Pick> usual = choices.best(customer, at -> liking[at], 0, schedule);
        List<Choices.Pick> chosen = choices.best(customer, at -> liking[at], factor, schedule);
        choices.add(usual, 1, without);
        choices.add(chosen, 1, with);
        List<Object> slots = new ArrayList<>();
        List<Object> cells = new ArrayList<>();
        for (Choices.Pick pick : usual) {
          slots.add(customers.slot(pick.option()));
          cells.add(network.cellOf(customers.node(pick.option())));
        }
        for (Choices.Pick pick : chosen) {
          inTime += slots.contains(customers.slot(pick.option())) ? 0 : 1;
          toAnotherCell += cells.remove(network.cellOf(customers.node(pick.option()))) ? 0 : 1;
        }
      }
    }
    return new PlainDay(
        Score.of(network, new Loads(without)),
        Score.of(network, new Loads(with)),
        schedule.spend(new Loads(with)),
        inTime,
        toAnotherCell);
  }

  private static double factor(Behaviour behaviour, Random random) {
    double spread = behaviour.sensitivitySpread();
    return random.nextDouble() < behaviour.participation()
        ? Math.exp(spread * random.nextGaussian() - spread * spread / 2)
        : 0;
  }
}
