package offpeak.bench.exact;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import offpeak.formats.ScenarioFile;
import offpeak.model.Method;
import offpeak.model.Plan;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.model.Settings;
import offpeak.solver.Solver;
import offpeak.work.Work;

/**
 * A {@link Trial}'s process that solves a scenario file. Arguments: FILE METHOD THREADS SOLVES. The
 * time is the median of the later half of the solves.
 */
public final class OwnSolve {
  private OwnSolve() {}

  public static void main(String[] arguments) throws IOException {
    Scenario scenario = ScenarioFile.read(Path.of(arguments[0]));
    Settings settings = Settings.DEFAULT.withMethod(Method.of(arguments[1])).withDays(0);
    Work work = Work.unwatched().withThreads(Integer.parseInt(arguments[2]));
    Trial.sayReady();
    Result result = Solver.solve(scenario, settings, work);
    double[] seconds = new double[Integer.parseInt(arguments[3])];
    seconds[0] = result.solveSeconds();
    for (int again = 1; again < seconds.length; again++) {
      seconds[again] = Solver.solve(scenario, settings, work).solveSeconds();
    }
    double[] later = Arrays.stream(seconds).skip(seconds.length / 2).sorted().toArray();
    Plan plan = Objects.requireNonNull(result.plan());
    double objective = plan.score().objective();
    double gap = Objects.requireNonNullElse(plan.upperBound(), objective) - objective;
    double gain = objective - result.baseline().objective();
    Trial.answer(later[later.length / 2], objective, (double) plan.score().overload(), gap / gain);
  }

  static Timing timingOf(Trial trial) {
    double[] answer = trial.answer();
    return new Timing(
        trial.seconds(), trial.peakMegabytes(), new Score(answer[1], (long) answer[2]), answer[3]);
  }
}
