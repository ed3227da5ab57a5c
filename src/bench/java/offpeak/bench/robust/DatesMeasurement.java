package offpeak.bench.robust;

import offpeak.generator.CityOptions;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.solver.Solver;
import offpeak.work.Work;

/** One solve of the {@link DatesBenchmark}. Arguments: the cells, the people and the dates. */
public final class DatesMeasurement {
  private DatesMeasurement() {}

  public static void main(String[] arguments) {
    CityOptions city =
        CityOptions.DEFAULT
            .withOneContract()
            .withSize(Integer.parseInt(arguments[0]), Integer.parseInt(arguments[1]));
    Scenario scenario = WorkingDays.of(city, WorkingDays.FIRST, Integer.parseInt(arguments[2]));
    System.out.println(
        Solver.solve(scenario, Settings.DEFAULT.withDays(0), Work.unwatched()).solveSeconds());
  }
}
