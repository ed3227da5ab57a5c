package offpeak.server.business;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import offpeak.business.BusinessCase;
import offpeak.business.Trials;
import offpeak.business.Upgrades;
import offpeak.model.Network;
import offpeak.model.Result;
import offpeak.server.queue.JobQueue;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.tariff.RunTariffs;
import offpeak.server.web.Forms;
import offpeak.tariff.Tariff;
import offpeak.tariff.TariffWords;
import org.jspecify.annotations.Nullable;

/** The business cases and the upgrades of runs that the caller has been allowed to see. */
@ApplicationScoped
class BusinessCases {
  /** With neither a case nor a failure, it is being worked out. */
  record State(@Nullable BusinessCase ready, @Nullable String failure) {}

  private final Results results;
  private final RunTariffs tariffs;
  private final TrialJobs jobs;
  private final JobQueue queue;

  BusinessCases(Results results, RunTariffs tariffs, TrialJobs jobs, JobQueue queue) {
    this.results = results;
    this.tariffs = tariffs;
    this.jobs = jobs;
    this.queue = queue;
  }

  /** Starts the trials if no one has. A failure is told once, and then they are tried anew. */
  State request(Run run) {
    requireDays(run);
    TrialJobs.Stored stored = jobs.find(run.id).orElse(new TrialJobs.Stored(null, null));
    Trials trials = stored.trials();
    if (trials != null) {
      return new State(of(run, trials), null);
    }
    if (stored.failure() == null) {
      start(run);
    } else {
      jobs.forgetFailure(run.id);
    }
    return new State(null, stored.failure());
  }

  @Transactional
  void start(Run run) {
    jobs.open(run.id);
    queue.add(jobs, run.id, run.teamId);
  }

  boolean isWaiting(Run run) {
    return !jobs.hasEnded(run.id);
  }

  Upgrades upgrades(Run run) {
    requireDays(run);
    Network network = network(run);
    return Upgrades.of(
        network,
        Upgrades.busyLoads(network, results.meanLoadsWithout(run)),
        Upgrades.busyLoads(network, results.meanLoadsWith(run)));
  }

  /** Answers 409 unless the run has succeeded. */
  static boolean hasDays(Run run) {
    return run.summary().simulated() != null;
  }

  private static void requireDays(Run run) {
    if (!hasDays(run)) {
      throw Forms.conflict(
          "run %s has no simulated days; run it again with days above 0".formatted(run.id));
    }
  }

  private BusinessCase of(Run run, Trials trials) {
    Result result = results.whole(run);
    TariffWords tariff =
        new TariffWords(
            Tariff.of(network(run), result.schedule()),
            run.settings().weekdays(),
            tariffs.names(run));
    return new BusinessCase(run.title() + ", " + run.scenario().name, result, tariff, trials);
  }

  private Network network(Run run) {
    return results.network(run).withEconomics(run.revision.latestEconomics());
  }
}
