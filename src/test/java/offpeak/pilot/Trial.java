package offpeak.pilot;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Behaviour;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.simulation.Baseline;
import offpeak.work.Work;

/** A made-up city, a pilot in every second cell, and the counters of its dates. */
record Trial(Scenario before, Scenario later, Result result) {
  static final Work WORK = Work.unwatched().withThreads(1);
  private static final Map<Integer, Double> SHARE_OFF =
      Map.of(6, 0.3, 9, 0.2, 10, 0.2, 15, 0.2, 16, 0.2, 23, 0.3);

  static Trial of(int cells, int customers, long seed, String earlier, String later) {
    List<LocalDate> first = DateChoice.parse(earlier).listed();
    List<LocalDate> second = DateChoice.parse(later).listed();
    Scenario city =
        City.generate(
            CityOptions.DEFAULT.withSize(cells, customers).withSeed(seed).withOneContract(),
            Stream.concat(first.stream(), second.stream()).toList(),
            WORK);
    Network network = city.network();
    double[][] discounts = new double[network.classes()][network.nodes()];
    for (int klass : city.demandedClasses()) {
      for (int node = 0; node < network.nodes(); node++) {
        if (node / network.slots() % 2 == 0) {
          discounts[klass][node] =
              SHARE_OFF.getOrDefault(network.slotOf(node), 0.0) * network.listPrice(klass);
        }
      }
    }
    Result result =
        new Result(
            Settings.DEFAULT.withDays(10), new Schedule(discounts), new Score(0, 0), null, null, 0);
    return new Trial(city.select(first), city.select(second), result);
  }

  Baseline counters(double participation, double elasticity, long seed) {
    Network network = later.network();
    Behaviour truth =
        network
            .behaviour()
            .with(Map.of(Parameter.PARTICIPATION, participation, Parameter.ELASTICITY, elasticity));
    return SimulatedCounters.of(
        later.withNetwork(network.withBehaviour(truth)), result.schedule(), seed, WORK);
  }

  Trial with(Result other) {
    return new Trial(before, later, other);
  }

  Measurement measure(Baseline counters) {
    return PilotMeasurer.measure(before, result, counters, DateChoice.ALL, WORK);
  }
}
