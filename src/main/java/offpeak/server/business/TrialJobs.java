package offpeak.server.business;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.inject.Singleton;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import offpeak.business.Trials;
import offpeak.model.Limits;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.server.database.Database;
import offpeak.server.queue.JobKind;
import offpeak.server.queue.Worker;
import offpeak.server.run.Attempts;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.scenario.Revisions;
import offpeak.work.Watcher;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Simulates the {@link Trials} of runs, and keeps them. Doing one twice gives the same trials. */
@Singleton
class TrialJobs implements JobKind {
  private static final ObjectMapper JSON = new ObjectMapper();
  private static final String WAITING = " where run_id = ? and json is null and failure is null";

  /** With neither trials nor a failure, the job is still in the queue. */
  record Stored(@Nullable Trials trials, @Nullable String failure) {}

  private final Database database;
  private final Revisions revisions;
  private final Results results;
  private final Worker worker;
  private volatile boolean stopping;

  TrialJobs(Database database, Revisions revisions, Results results, Worker worker) {
    this.database = database;
    this.revisions = revisions;
    this.results = results;
    this.worker = worker;
  }

  Optional<Stored> find(long runId) {
    String sql = "select json, failure from run_trials where run_id = ?";
    return database.first(sql, row -> new Stored(read(row.getString(1)), row.getString(2)), runId);
  }

  /** The caller queues the job in the same transaction. */
  void open(long runId) {
    database.execute("insert into run_trials (run_id) values (?) on conflict do nothing", runId);
  }

  /** So that the next request tries again, as after the heap was raised. */
  void forgetFailure(long runId) {
    database.execute("delete from run_trials where run_id = ? and failure is not null", runId);
  }

  @Override
  public String name() {
    return "business case";
  }

  @Override
  public boolean hasEnded(long runId) {
    return database.list("select 1 from run_trials" + WAITING, row -> true, runId).isEmpty();
  }

  @Override
  public void advance(long runId) {
    QuarkusTransaction.joiningExisting()
        .call(() -> Run.<Run>findByIdOptional(runId))
        .ifPresent(run -> worker.withRoom(run.heapBytes(), () -> !stopping, () -> attempt(run)));
  }

  @Override
  public void stop() {
    stopping = true;
  }

  private void attempt(Run run) {
    String begin = "update run_trials set tries = tries + 1" + WAITING + " and tries < ?";
    if (database.execute(begin, run.id, Attempts.MOST_TRIES) == 0) {
      fail(run, "the process died in each try; most likely the machine ran out of memory");
      return;
    }
    try {
      String json = JSON.writeValueAsString(simulate(run));
      database.execute("update run_trials set json = ?" + WAITING, json, run.id);
    } catch (JsonProcessingException | RuntimeException | OutOfMemoryError e) {
      if (e instanceof CancellationException || Database.isAway(e)) {
        database.execute("update run_trials set tries = tries - 1" + WAITING, run.id);
      } else {
        fail(run, Worker.reason("The business case of run " + run.id, e));
      }
    }
  }

  private Trials simulate(Run run) {
    Limits.requireHeap(run.heapBytes() + Run.SERVER_BYTES, "this business case");
    Work work = Work.watchedBy(new UntilStopped());
    Scenario scenario = revisions.load(run.revision, work).withNetwork(results.network(run));
    Result result = results.whole(run);
    return Trials.of(scenario, result, work);
  }

  private void fail(Run run, String reason) {
    database.execute("update run_trials set failure = ?" + WAITING, reason, run.id);
  }

  private static @Nullable Trials read(@Nullable String json) {
    try {
      return json == null ? null : JSON.readValue(json, Trials.class);
    } catch (JsonProcessingException e) {
      throw new UncheckedIOException(e);
    }
  }

  private final class UntilStopped implements Watcher {
    @Override
    public boolean cancelled() {
      return stopping;
    }
  }
}
