package offpeak.server.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Event;
import jakarta.transaction.Transactional;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import offpeak.formats.ParametersJson;
import offpeak.formats.SettingsJson;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Limits;
import offpeak.model.Method;
import offpeak.model.Settings;
import offpeak.server.database.Database;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.solver.Solver;
import org.apache.commons.codec.digest.DigestUtils;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Starts, finds and ends runs. It asks no one's permission and writes no audit entry, which {@link
 * RunActions} does. Changes join the caller's transaction, so a sweep is queued whole or not at
 * all.
 */
@ApplicationScoped
public class Runs {
  /** The customers of a larger scenario are left for the worker to load and check. */
  private static final long CHECKED_AT_ONCE_BYTES = 32 << 20;

  private static final String WITH_SCENARIO =
      "from Run r join fetch r.revision v join fetch v.scenario s join fetch s.current where ";

  private final Database database;
  private final Revisions revisions;
  private final Results results;
  private final Event<RunQueued> queued;
  private final boolean solvesHere;

  Runs(
      Database database,
      Revisions revisions,
      Results results,
      Event<RunQueued> queued,
      @ConfigProperty(name = "offpeak.workers") int workers) {
    this.database = database;
    this.revisions = revisions;
    this.results = results;
    this.queued = queued;
    this.solvesHere = workers > 0;
  }

  /** Queues a solve, or refuses at once what could not be solved. */
  @Transactional
  public Run start(Revision revision, Settings settings, RunLabels labels, String author) {
    if (settings.method() == Method.MANUAL) {
      throw new BadInputException("method manual has nothing to solve; use the playground");
    }
    Run run = newRun(revision, RunKind.SOLVE, settings, labels, author);
    settings.requireFit(revisions.network(revision));
    boolean fitsHere = run.heapBytes() <= Runtime.getRuntime().maxMemory();
    if (fitsHere && revision.customerBytes() <= CHECKED_AT_ONCE_BYTES) {
      Solver.check(revisions.load(revision), settings);
    }
    run.fingerprint = fingerprint(revision, settings);
    return enqueue(run);
  }

  /** Queues the simulation of a given schedule. */
  @Transactional
  public Run startJudging(Revision revision, Judging judging, RunLabels labels, String author) {
    Run run = newRun(revision, RunKind.JUDGE, judging.settings(), labels, author);
    Run source = judging.source();
    run.sourceRunId = source == null ? null : source.id;
    Behaviour behaviour = judging.behaviour();
    run.behaviourJson = behaviour == null ? null : ParametersJson.toJson(behaviour.values());
    results.writeSchedule(enqueue(run), judging.schedule());
    return run;
  }

  /** The scenario's latest finished run that solved the same content with the same settings. */
  public Optional<Run> findIdentical(Revision revision, Settings settings) {
    return Run.find(
            "fingerprint = ?1 and revision.scenario.id = ?2 and status = ?3 order by id desc",
            fingerprint(revision, settings),
            revision.scenario.id,
            RunStatus.SUCCEEDED)
        .firstResultOptional();
  }

  /** Newest first. */
  public List<Run> list(RunFilter filter, int offset, int limit) {
    String page = " order by r.id desc offset %s limit %s".formatted(offset, limit);
    return find(numbers("select r.id", filter, page));
  }

  /** Those of these runs that are still there, newest first. */
  public List<Run> find(List<Long> ids) {
    return ids.isEmpty()
        ? List.of()
        : Run.list(WITH_SCENARIO + "r.id in ?1 order by r.id desc", ids);
  }

  public long count(RunFilter filter) {
    return numbers("select count(*)", filter, "").get(0);
  }

  /**
   * Marks a run as cancelled, unless it has ended; its worker, wherever it is, notices within a
   * second. Loaded entities are not updated.
   *
   * @return whether it had not ended
   */
  @Transactional
  public boolean cancel(long runId) {
    return Run.update(
            "status = ?1, finishedAt = ?2, phase = null where id = ?3 and status in ?4",
            RunStatus.CANCELLED,
            Instant.now(),
            runId,
            List.of(RunStatus.QUEUED, RunStatus.RUNNING))
        > 0;
  }

  /** Deletes a run with its result. A worker that is solving it stops. */
  @Transactional
  public void delete(long runId) {
    Run.delete("id", runId);
  }

  private List<Long> numbers(String select, RunFilter filter, String rest) {
    String sql = select + RunFilter.FROM + filter.where() + rest;
    return database.list(sql, row -> row.getLong(1), filter.parameters().toArray());
  }

  private Run newRun(
      Revision revision, RunKind kind, Settings settings, RunLabels labels, String author) {
    Run run = new Run();
    run.teamId = revision.scenario.teamId;
    run.revision = revision;
    run.kind = kind;
    run.method = settings.method();
    run.settingsJson = SettingsJson.toJson(settings);
    run.name = labels.name();
    run.note = labels.note();
    run.createdBy = author;
    run.createdAt = Instant.now();
    // A server without workers leaves this to them, as their heaps may be larger.
    if (solvesHere) {
      Limits.requireHeap(run.heapBytes() + Run.SERVER_BYTES, "this run");
    }
    return run;
  }

  private Run enqueue(Run run) {
    run.persist();
    queued.fire(new RunQueued(run.id, run.teamId));
    return run;
  }

  private static String fingerprint(Revision revision, Settings settings) {
    // A percentage is of the selected dates' revenue, which is not the revision's.
    String ofSelection = revision.dates.isEmpty() ? "" : settings.budget().kind().name();
    return DigestUtils.sha256Hex(
        revision.fingerprint
            + SettingsJson.toJson(settings.effective(revision.revenue))
            + ofSelection);
  }
}
