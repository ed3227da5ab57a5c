package offpeak.server.study;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import offpeak.model.BadInputException;
import offpeak.model.BudgetAdvice;
import offpeak.model.Frontier;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Numbered;
import offpeak.server.access.Permission;
import offpeak.server.run.Judging;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.run.page.MethodChoice;
import offpeak.server.scenario.Revision;
import org.jspecify.annotations.Nullable;

/** Studies as the caller may use them, for pages and the API alike: checked and audited. */
@ApplicationScoped
public class Studies {
  private final Caller caller;
  private final Audit audit;
  private final Runs runs;
  private final RunActions runActions;
  private final Results results;

  Studies(Caller caller, Audit audit, Runs runs, RunActions runActions, Results results) {
    this.caller = caller;
    this.audit = audit;
    this.runs = runs;
    this.runActions = runActions;
    this.results = results;
  }

  public Study find(long id, Permission permission) {
    return caller.find(Study.class, id, permission);
  }

  /** For what a read-only link opens too. */
  Study findToSee(long id) {
    Study study = Numbered.require(Study.class, id);
    caller.requireToSeeStudy(study.id, study.teamId);
    return study;
  }

  /** A team's studies, newest first. */
  public List<StudyJson> list(long teamId, int offset, int limit) {
    caller.require(Permission.VIEW, teamId);
    return Study.<Study>find("teamId = ?1 order by id desc", teamId)
        .range(offset, offset + limit - 1)
        .list()
        .stream()
        .map(this::withPoints)
        .toList();
  }

  public long count(long teamId) {
    caller.require(Permission.VIEW, teamId);
    return Study.count("teamId", teamId);
  }

  StudyJson withPoints(Study study) {
    return StudyJson.of(study, points(study));
  }

  /** A frontier's finished points, as the command of that name gives them. */
  Frontier frontier(Study study) {
    List<Frontier.Point> finished = new ArrayList<>();
    Settings shared = Settings.DEFAULT;
    for (StudyPoint point : points(study)) {
      Report report = point.run.succeeded() ? point.run.summary().simulated() : null;
      shared = point.run.settings();
      if (report != null) {
        finished.add(
            new Frontier.Point(
                point.run.method, shared.budget(), report, results.backtest(point.run)));
      }
    }
    return new Frontier(
        shared,
        study.revision.currency,
        study.revision.revenue,
        finished,
        study.revision.latestEconomics().satisfactionValue());
  }

  /** What a frontier recommends, once all its runs have ended; nothing for a sweep. */
  List<String> advice(Study study) {
    if (!study.isFrontier() || !points(study).stream().allMatch(it -> it.run.status.ended())) {
      return List.of();
    }
    Frontier frontier = frontier(study);
    return frontier.points().isEmpty() ? List.of() : BudgetAdvice.of(frontier).sentences();
  }

  /** Queues all of a study's runs, or none. A replay takes the revision of the run it replays. */
  @Transactional
  Study start(Revision revision, StudyPlan plan) {
    caller.require(Permission.EDIT, revision.scenario.teamId);
    Run source = replayedRun(revision, plan);
    Study study = new Study();
    study.teamId = revision.scenario.teamId;
    study.revision = source == null ? revision : source.revision;
    study.setting = plan.setting().stored();
    study.name = plan.title();
    study.createdBy = caller.name();
    study.createdAt = Instant.now();
    study.persist();
    if (source == null) {
      solveEach(study, plan);
    } else {
      replayEach(study, plan, source);
    }
    audit.record(study.teamId, "study.started", "started " + described(study), study.path());
    return study;
  }

  /** Cancels the runs that have not ended. The points that are there stay. */
  @Transactional
  public void cancel(long id) {
    Study study = find(id, Permission.EDIT);
    if (cancelRuns(study)) {
      audit.record(study.teamId, "study.cancelled", "cancelled " + described(study), study.path());
    }
  }

  /** Its finished runs stay, since comparisons and other studies may use them. */
  @Transactional
  public void delete(long id) {
    Study study = find(id, Permission.EDIT);
    cancelRuns(study);
    Study.delete("id", id);
    audit.record(study.teamId, "study.deleted", "deleted " + described(study), null);
  }

  private @Nullable Run replayedRun(Revision revision, StudyPlan plan) {
    Long id = plan.replayed();
    if (id == null || !plan.setting().replays()) {
      return null;
    }
    Run run = runActions.find(id, Permission.VIEW);
    if (run.scenario().id != revision.scenario.id) {
      throw new BadInputException("run %s belongs to another scenario".formatted(id));
    }
    return run;
  }

  private void solveEach(Study study, StudyPlan plan) {
    for (String value : plan.risingValues(study.revision.revenue)) {
      for (Method method : plan.methods()) {
        Settings settings =
            atValue(study, value, () -> study.setting().applyTo(plan.base(), value))
                .withMethod(method);
        Optional<Run> identical =
            plan.reuse() ? runs.findIdentical(study.revision, settings) : Optional.empty();
        RunLabels labels = labels(study, MethodChoice.of(method).title(), value);
        Run run =
            identical.orElseGet(() -> runs.start(study.revision, settings, labels, caller.name()));
        addPoint(study, value, run);
      }
    }
  }

  private void replayEach(Study study, StudyPlan plan, Run source) {
    Schedule schedule = results.schedule(source);
    Settings settings = source.settings().withDays(plan.base().days()).withSeed(plan.base().seed());
    for (String value : plan.risingValues(study.revision.revenue)) {
      Judging judging =
          new Judging(
              schedule, settings, study.setting().applyTo(source.behaviour(), value), source);
      RunLabels labels = labels(study, "Run " + source.id + " replayed", value);
      addPoint(study, value, runs.startJudging(study.revision, judging, labels, caller.name()));
    }
  }

  private static <T> T atValue(Study study, String value, Supplier<T> step) {
    try {
      return step.get();
    } catch (BadInputException e) {
      throw e.at(study.setting().label() + " " + value);
    }
  }

  private static RunLabels labels(Study study, String subject, String value) {
    String shown = study.setting().show(value, study.revision.currency);
    return RunLabels.named("%s, %s %s".formatted(subject, study.setting().label(), shown));
  }

  private static void addPoint(Study study, String value, Run run) {
    StudyPoint point = new StudyPoint();
    point.studyId = study.id;
    point.value = value;
    point.run = run;
    point.persist();
  }

  private boolean cancelRuns(Study study) {
    boolean any = false;
    // The last go first, so that a freed worker finds nothing of this study to take up.
    List<StudyPoint> points = points(study);
    for (int i = points.size() - 1; i >= 0; i--) {
      any |= runs.cancel(points.get(i).run.id);
    }
    return any;
  }

  static List<StudyPoint> points(Study study) {
    return StudyPoint.list(
        "from StudyPoint p join fetch p.run where p.studyId = ?1 order by p.id", study.id);
  }

  private static String described(Study study) {
    return "the study \"%s\" on \"%s\"".formatted(study.name, study.revision.scenario.name);
  }
}
