package offpeak.server.pilot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Stream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Method;
import offpeak.model.Parameter;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotMeasurer;
import offpeak.pilot.PilotPlanner;
import offpeak.pilot.SimulatedCounters;
import offpeak.server.run.Judging;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.simulation.Baseline;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** The computations behind a pilot's jobs. Each returns what is then to be saved in one piece. */
@ApplicationScoped
class PilotSteps {
  private static final double LOADING_SHARE = 0.1;

  /** What the demo's customers really do: less than the run assumes, and they use more. */
  private static final Map<Parameter, Double> DEMO_TRUTH =
      Map.of(Parameter.PARTICIPATION, 0.55, Parameter.ELASTICITY, 0.4);

  /** A job with what it reads, as it stood when it was handed out. */
  record Task(PilotJob job, @Nullable Revision loads, List<LocalDate> published) {
    long heapBytes() {
      Settings playing = Settings.DEFAULT.withMethod(Method.MANUAL);
      return 2 * job.pilot.run.revision.size().heapBytes(playing)
          + (loads == null ? 0 : loads.size().heapBytes(playing));
    }
  }

  private final Revisions revisions;
  private final Results results;
  private final Runs runs;

  PilotSteps(Revisions revisions, Results results, Runs runs) {
    this.revisions = revisions;
    this.results = results;
    this.runs = runs;
  }

  /** Null once the job is gone. */
  @Transactional
  @Nullable Task open(long id) {
    PilotJob job = PilotJob.findById(id);
    if (job == null) {
      return null;
    }
    Revision loads = job.loadsRevisionId == null ? null : Revision.findById(job.loadsRevisionId);
    return new Task(
        job, loads, job.step == PilotJob.Step.MEASURE ? job.pilot.publishedDates() : List.of());
  }

  Consumer<StoredPilot> compute(Task task, Work work) {
    Run run = task.job.pilot.run;
    if (!run.succeeded()) {
      throw new BadInputException("its run has no result");
    }
    Scenario scenario =
        revisions
            .load(run.revision, work.phase("Loading the scenario", 0, LOADING_SHARE))
            .withNetwork(results.network(run));
    Result result = results.whole(run);
    Work rest = work.between(LOADING_SHARE, 1);
    return switch (task.job.step) {
      case PLAN -> saving(PilotPlanner.plan(scenario, result, task.job.request(), rest));
      case MEASURE -> measure(task, scenario, result, rest);
      case DEMO -> demo(task, scenario, result, rest);
    };
  }

  /** The pilot's schedule becomes a run of its own, to be published and exported like any other. */
  private Consumer<StoredPilot> saving(Result planned) {
    return pilot -> {
      Run source = pilot.run;
      boolean usual = source.behaviour().equals(source.revision.behaviour());
      Judging judging =
          new Judging(
              planned.schedule(), planned.settings(), usual ? null : source.behaviour(), null);
      pilot.run =
          runs.startJudging(
              source.revision, judging, RunLabels.named(pilot.title()), pilot.createdBy);
      pilot.takePlan(Objects.requireNonNull(planned.pilot()));
    };
  }

  private Consumer<StoredPilot> measure(Task task, Scenario before, Result result, Work work) {
    Revision loads = task.loads;
    if (loads == null) {
      throw new BadInputException("the scenario with the loads has been deleted");
    }
    boolean asPublished = task.job.dates.isEmpty() && !task.published.isEmpty();
    DateChoice ran =
        asPublished
            ? DateChoice.of(task.published)
            : task.job.dates.isEmpty() ? DateChoice.ALL : DateChoice.parse(task.job.dates);
    // A published calendar has settled the weekdays.
    Settings settings =
        asPublished ? result.settings().withWeekdays(Weekdays.ALL) : result.settings();
    Result tried =
        new Result(settings, result.schedule(), result.baseline(), null, null, 0)
            .withPilot(task.job.pilot.requirePlan());
    Measurement measured =
        PilotMeasurer.measure(before, tried, revisions.baseline(loads), ran, work);
    return pilot -> {
      pilot.takeMeasurement(measured, loads.scenario.name);
      pilot.simulated = false;
    };
  }

  /** The demo city's next dates, played with other behaviour than its run assumed. */
  private Consumer<StoredPilot> demo(Task task, Scenario city, Result whole, Work work) {
    Result planned = PilotPlanner.plan(city, whole, task.job.request(), work.between(0, 0.5));
    List<LocalDate> recorded = city.network().dates();
    List<LocalDate> dates =
        Stream.iterate(recorded.get(recorded.size() - 1).plusDays(1), date -> date.plusDays(1))
            .filter(whole.settings().weekdays()::includes)
            .limit(task.job.length)
            .toList();
    Scenario later = City.generate(CityOptions.DEFAULT, dates, work.between(0.5, 0.6));
    Scenario truth =
        later.withNetwork(
            later.network().withBehaviour(city.network().behaviour().with(DEMO_TRUTH)));
    Baseline counters = SimulatedCounters.of(truth, planned.schedule(), 1, work.between(0.6, 0.7));
    Measurement measured =
        PilotMeasurer.measure(city, planned, counters, DateChoice.ALL, work.between(0.7, 1));
    String loads =
        "simulated counters, made with a participation of %s and an elasticity of %s"
            .formatted(
                Parameter.PARTICIPATION.show(Parameter.PARTICIPATION.in(DEMO_TRUTH)),
                Parameter.ELASTICITY.show(Parameter.ELASTICITY.in(DEMO_TRUTH)));
    return saving(planned).andThen(pilot -> pilot.takeMeasurement(measured, loads));
  }
}
