package offpeak.bench.robust;

import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Behaviour;
import offpeak.model.Method;
import offpeak.model.Parameter;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Simulator;
import offpeak.solver.Solver;
import offpeak.work.Work;

/** One row of the {@link RobustBenchmark}. Arguments: the instance and the threads. */
public final class Measurement {
  private static final String GROWTH = "+growth";
  private static final int DAYS = 100;
  private static final int DAYS_OF_A_RULE = 10;
  private static final Settings SETTINGS = Settings.DEFAULT.withDays(0);

  private Measurement() {}

  public static void main(String[] arguments) {
    Scenario scenario = instance(arguments[0]);
    Work work = Work.unwatched().withThreads(Integer.parseInt(arguments[1]));
    Result result = Solver.solve(scenario, SETTINGS, work);
    long started = System.nanoTime();
    Report report = judge(scenario, result.schedule(), DAYS, work);
    double simulating = (System.nanoTime() - started) / 1e9;
    double rule =
        Stream.of(Method.LOAD_RULE, Method.OFF_PEAK)
            .map(method -> Solver.solve(scenario, SETTINGS.withMethod(method), Work.unwatched()))
            .map(solved -> judge(scenario, solved.schedule(), DAYS_OF_A_RULE, Work.unwatched()))
            .mapToDouble(Measurement::relief)
            .max()
            .orElseThrow();
    System.out.println(
        DoubleStream.of(
                scenario.customers().size(),
                result.solveSeconds(),
                simulating,
                relief(report),
                relief(report) / rule,
                report.spend().mean() / result.settings().budget().value())
            .mapToObj(Double::toString)
            .collect(Collectors.joining(" ")));
  }

  private static Scenario instance(String name) {
    if (name.endsWith(GROWTH)) {
      Scenario plain = instance(name.substring(0, name.length() - GROWTH.length()));
      Behaviour growing =
          plain
              .network()
              .behaviour()
              .with(Map.of(Parameter.ELASTICITY, 1.2, Parameter.RESPONSE_EXPONENT, 0.5));
      return plain.withNetwork(plain.network().withBehaviour(growing));
    }
    CityOptions city = CityOptions.DEFAULT.withSize(500, 100_000);
    return switch (name) {
      case "small" -> City.generate(CityOptions.DEFAULT.withOneContract());
      case "small-two-classes" -> City.generate(CityOptions.DEFAULT);
      case "city" -> City.generate(city.withOneContract());
      case "city-two-classes" -> City.generate(city);
      case "million" -> City.generate(city.withOneContract().withSize(2_000, 1_000_000));
      default -> ScenarioFile.read(Path.of(name));
    };
  }

  private static Report judge(Scenario scenario, Schedule schedule, int days, Work work) {
    return Simulator.simulate(scenario, schedule, days, SETTINGS.seed(), work).report();
  }

  private static double relief(Report report) {
    return report.relief(SETTINGS.overloadPenalty());
  }
}
