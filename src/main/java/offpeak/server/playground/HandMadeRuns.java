package offpeak.server.playground;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Objects;
import offpeak.model.Method;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.playground.day.Layer;
import offpeak.playground.day.Sandbox;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.playground.Sources.Source;
import offpeak.server.run.Judging;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunJson;
import offpeak.server.run.RunLabels;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.ScenarioStore;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Inputs;

/** Turns a painted day into a scenario and a run, and a run back into paint. */
@ApplicationScoped
class HandMadeRuns {
  private final Caller caller;
  private final Audit audit;
  private final Sources sources;
  private final ScenarioStore store;
  private final RunActions runs;
  private final Results results;

  HandMadeRuns(
      Caller caller,
      Audit audit,
      Sources sources,
      ScenarioStore store,
      RunActions runs,
      Results results) {
    this.caller = caller;
    this.audit = audit;
    this.sources = sources;
    this.store = store;
    this.runs = runs;
    this.results = results;
  }

  /** Saves both or neither. A saved scenario that the sliders left alone gets the run itself. */
  @Transactional
  RunJson save(PlaygroundRequests.HandMadeRun asked) {
    Source source = sources.of(asked.day(), Permission.EDIT);
    String name = Inputs.name(asked.name(), "name");
    Sandbox sandbox = source.sandbox();
    Schedule schedule = sandbox.schedule(Objects.requireNonNullElse(asked.schedule(), List.of()));
    Revision revision = source.revision();
    if (revision == null || sandbox.differsFromBase()) {
      revision = create(source, sandbox.scenario().withName(name)).current;
    }
    Judging judging = new Judging(schedule, Settings.DEFAULT.withMethod(Method.MANUAL), null, null);
    return RunJson.of(runs.startJudging(revision, judging, RunLabels.named(name)));
  }

  List<Layer> open(long id) {
    Run run = runs.find(id, Permission.VIEW);
    PlaygroundRequests.Day day =
        new PlaygroundRequests.Day(null, run.scenario().id, run.revision.number, null, null);
    return sources.of(day, Permission.VIEW).sandbox().layers(results.schedule(run));
  }

  private StoredScenario create(Source source, Scenario content) {
    String origin =
        "Made in the playground from \"%s\"%s"
            .formatted(source.base().name(), source.sliders().inWords());
    StoredScenario scenario = store.create(source.teamId(), caller.name(), content, origin);
    audit.record(
        scenario.teamId,
        "scenario.created",
        "added the scenario \"" + scenario.name + "\"",
        scenario.path());
    return scenario;
  }
}
