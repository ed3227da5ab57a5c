package offpeak.server.run;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import offpeak.model.Settings;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Numbered;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revision;

/** Runs as the caller may use them, for pages and the API alike: checked and audited. */
@ApplicationScoped
public class RunActions {
  private final Caller caller;
  private final Audit audit;
  private final Runs runs;

  RunActions(Caller caller, Audit audit, Runs runs) {
    this.caller = caller;
    this.audit = audit;
    this.runs = runs;
  }

  public Run find(long id, Permission permission) {
    return caller.find(Run.class, id, permission);
  }

  /** For views without customers' data, which a read-only link opens too. */
  public Run findToSee(long id) {
    Run run = Numbered.require(Run.class, id);
    caller.requireToSeeRun(run.id, run.teamId);
    return run;
  }

  @Transactional
  public Run start(Revision revision, Settings settings, RunLabels labels) {
    caller.require(Permission.EDIT, revision.scenario.teamId);
    Run run = runs.start(revision, settings, labels, caller.name());
    record(run, "run.started", "started");
    return run;
  }

  @Transactional
  public Run startJudging(Revision revision, Judging judging, RunLabels labels) {
    caller.require(Permission.EDIT, revision.scenario.teamId);
    Run run = runs.startJudging(revision, judging, labels, caller.name());
    record(run, "run.started", "started");
    return run;
  }

  /** Cancelling a run that has ended changes nothing. */
  @Transactional
  public Run cancel(long id) {
    Run run = find(id, Permission.EDIT);
    if (runs.cancel(id)) {
      record(run, "run.cancelled", "cancelled");
    }
    Run.getEntityManager().refresh(run);
    return run;
  }

  @Transactional
  public Run label(long id, RunLabels labels) {
    Run run = find(id, Permission.EDIT);
    if (!labels.equals(new RunLabels(run.name, run.note))) {
      run.name = labels.name();
      run.note = labels.note();
      Run.flush();
      record(run, "run.changed", "changed the name or note of");
    }
    return run;
  }

  /** Returns what was deleted. */
  @Transactional
  public Run delete(long id) {
    Run run = find(id, Permission.EDIT);
    runs.delete(id);
    audit.record(run.teamId, "run.deleted", "deleted " + described(run), null);
    return run;
  }

  /** Audits something done to a run; {@code verb} is such as "exported the schedule of". */
  public void record(Run run, String action, String verb) {
    audit.record(run.teamId, action, verb + " " + described(run), run.path());
  }

  private static String described(Run run) {
    String name = run.name.isEmpty() ? "run " + run.id : "the run \"" + run.name + "\"";
    return "%s (%s on \"%s\")".formatted(name, run.method.id(), run.scenario().name);
  }
}
