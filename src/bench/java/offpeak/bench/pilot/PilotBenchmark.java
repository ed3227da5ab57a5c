package offpeak.bench.pilot;

import com.sun.management.OperatingSystemMXBean;
import java.lang.management.ManagementFactory;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotMeasurer;
import offpeak.pilot.PilotWords;
import offpeak.pilot.SimulatedCounters;
import offpeak.simulation.Baseline;
import offpeak.work.Work;

/** Measures a pilot of a generated city: {@code PilotBenchmark [CELLS [CUSTOMERS [DATES]]]}. */
public final class PilotBenchmark {
  private static final List<Integer> DISCOUNTED_HOURS = List.of(6, 9, 10, 14, 15, 16, 23);
  private static final double SHARE_OFF = 0.2;

  private PilotBenchmark() {}

  public static void main(String[] arguments) {
    int cells = arguments.length > 0 ? Integer.parseInt(arguments[0]) : 500;
    int customers = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 30_000;
    int dates = arguments.length > 2 ? Integer.parseInt(arguments[2]) : 28;
    CityOptions options = CityOptions.DEFAULT.withSize(cells, customers);
    LocalDate first = LocalDate.of(2027, 3, 1);
    LocalDate start = first.plusDays(dates);
    Work work = Work.unwatched();
    Scenario later = City.generate(options, start.datesUntil(start.plusDays(dates)).toList(), work);
    Schedule schedule = everySecondCell(later);
    Baseline counters = SimulatedCounters.of(later, schedule, 1, work);
    Scenario before = City.generate(options, first.datesUntil(start).toList(), work);
    Result result = new Result(Settings.DEFAULT, schedule, new Score(0, 0), null, null, 0);

    OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
    long cpu = system.getProcessCpuTime();
    long wall = System.nanoTime();
    Measurement measured = PilotMeasurer.measure(before, result, counters, DateChoice.ALL, work);
    System.out.printf(
        Locale.ROOT,
        "%,d cells, %,d customers, %d + %d dates: %.1f s, %.1f s of CPU%n%s%n",
        cells,
        customers,
        dates,
        dates,
        (System.nanoTime() - wall) / 1e9,
        (system.getProcessCpuTime() - cpu) / 1e9,
        PilotWords.verdict(measured));
    for (Parameter parameter : Measurement.FITTED) {
      System.out.printf(
          "%s: %s, truly %s%n",
          parameter.label(),
          PilotWords.fitted(
              parameter, Objects.requireNonNull(measured.behaviour().get(parameter.key()))),
          parameter.show(later.network().behaviour().get(parameter)));
    }
  }

  private static Schedule everySecondCell(Scenario scenario) {
    Network network = scenario.network();
    double[][] discounts = new double[network.classes()][network.nodes()];
    for (int klass : scenario.demandedClasses()) {
      for (int cell = 0; cell < network.cells().size(); cell += 2) {
        for (int hour : DISCOUNTED_HOURS) {
          discounts[klass][network.node(cell, hour)] = SHARE_OFF * network.listPrice(klass);
        }
      }
    }
    return new Schedule(discounts);
  }
}
