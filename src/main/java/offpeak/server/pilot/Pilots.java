package offpeak.server.pilot;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Parameter;
import offpeak.model.Pilot;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotMeasurer;
import offpeak.pilot.PilotRequest;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Team;
import offpeak.server.editing.Saves;
import offpeak.server.publishing.Publication;
import offpeak.server.run.MeasuredBehaviour;
import offpeak.server.run.MeasuredBehaviour.Measured;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunStatus;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;

/** Pilots as the caller may use them, for pages and the API alike: checked and audited. */
@ApplicationScoped
@Transactional
class Pilots {
  private static final int MOST_LISTED = 100;

  private final Caller caller;
  private final Audit audit;
  private final Results results;
  private final Scenarios scenarios;
  private final Saves saves;
  private final MeasuredBehaviour measured;
  private final PilotQueue queue;

  Pilots(
      Caller caller,
      Audit audit,
      Results results,
      Scenarios scenarios,
      Saves saves,
      MeasuredBehaviour measured,
      PilotQueue queue) {
    this.caller = caller;
    this.audit = audit;
    this.results = results;
    this.scenarios = scenarios;
    this.saves = saves;
    this.measured = measured;
    this.queue = queue;
  }

  StoredPilot find(long id, Permission permission) {
    return caller.find(StoredPilot.class, id, permission);
  }

  /** Those of a run's schedule, newest first. */
  List<StoredPilot> of(Run run) {
    return StoredPilot.<StoredPilot>find("sourceRunId = ?1 or run.id = ?1 order by id desc", run.id)
        .range(0, MOST_LISTED - 1)
        .list();
  }

  StoredPilot plan(Run source, PilotRequest request) {
    caller.require(Permission.EDIT, source.teamId);
    request.check(results.network(source), results.schedule(source));
    StoredPilot pilot = StoredPilot.of(source, caller.name());
    pilot.persist();
    queue.add(PilotJob.of(pilot, PilotJob.Step.PLAN).asking(request));
    record(pilot, "pilot.planned", "began to plan");
    return pilot;
  }

  /** The page that measures a published schedule: its pilot's, or else one of its own. */
  StoredPilot watch(long publicationId) {
    Publication publication = caller.find(Publication.class, publicationId, Permission.EDIT);
    if (publication.decision != Publication.Decision.APPROVED) {
      throw Forms.conflict("only a schedule that was approved can be watched");
    }
    Team.lock(publication.teamId);
    return StoredPilot.owning(publication.run)
        .or(() -> StoredPilot.find("publicationId", publicationId).firstResultOptional())
        .orElseGet(() -> beginWatching(publication));
  }

  private StoredPilot beginWatching(Publication publication) {
    Run run = publication.run;
    StoredPilot pilot = StoredPilot.of(run, caller.name());
    pilot.publicationId = publication.id;
    pilot.takePlan(
        publication.isPilot()
            ? new Pilot(publication.treatedCells, publication.controlCells, null)
            : PilotMeasurer.watching(results.network(run), results.schedule(run)));
    pilot.persist();
    record(pilot, "pilot.watched", "opened");
    return pilot;
  }

  /** Queues a measurement of a scenario's loads, on the typed dates or else the published ones. */
  StoredPilot measure(long id, Fields asked) {
    StoredPilot pilot = hold(id);
    StoredScenario loads = scenarios.find(asked.whole("scenario"), Permission.VIEW);
    if (loads.teamId != pilot.teamId) {
      throw new BadInputException("scenario must belong to the pilot's team");
    }
    Revision revision = scenarios.revision(loads, asked.integerOrNull("revision"));
    if (revision.dates.isEmpty()) {
      throw new BadInputException(
          "scenario must have dates; import the loads with all their dates");
    }
    if (pilot.run.revision.dates.isEmpty()) {
      throw new BadInputException(
          "the schedule was planned on a day without a date, so no earlier dates can be compared");
    }
    pilot.requirePlan();
    if (PilotJob.latestOf(pilot).filter(job -> !job.status.ended()).isPresent()) {
      throw Forms.conflict("the pilot is being measured; wait for that, or cancel it");
    }
    PilotJob job = PilotJob.of(pilot, PilotJob.Step.MEASURE);
    job.loadsRevisionId = revision.id;
    job.dates = asked.isBlank("dates") ? "" : asked.read("dates", DateChoice::parse).toString();
    queue.add(job);
    record(pilot, "pilot.measured", "began to measure");
    return pilot;
  }

  /** Cancelling a job that has ended changes nothing. An earlier measurement stays. */
  StoredPilot cancel(long id) {
    StoredPilot pilot = hold(id);
    List<RunStatus> open = List.of(RunStatus.QUEUED, RunStatus.RUNNING);
    if (PilotJob.update(
            "status = ?1, phase = null where pilot.id = ?2 and status in ?3",
            RunStatus.CANCELLED,
            id,
            open)
        > 0) {
      record(pilot, "pilot.cancelled", "cancelled the work on");
    }
    return pilot;
  }

  /** Saves the scenario's next revision, with each parameter that the pilot could tell. */
  Saves.Saved adopt(long id) {
    StoredPilot pilot = hold(id);
    Measurement measurement = pilot.measurement();
    if (measurement == null || measurement.told().isEmpty()) {
      throw Forms.conflict(
          "the pilot has not measured participation or elasticity closely enough to plan with");
    }
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    Map<String, Origin> origins = new HashMap<>();
    measurement
        .told()
        .forEach(
            (parameter, fitted) -> {
              values.put(parameter, fitted.rounded().estimate());
              origins.put(parameter.key(), Origin.MEASURED);
            });
    StoredScenario scenario = pilot.run.scenario();
    Saves.Saved saved =
        saves.save(
            scenario.id,
            null,
            "Took the behaviour that was measured in " + pilot.title().toLowerCase(Locale.ROOT),
            latest -> {
              Network network = latest.network();
              return latest.withNetwork(
                  network.withBehaviour(network.behaviour().with(values)).withOrigins(origins));
            });
    if (!saved.changes().isEmpty()) {
      Revision revision = scenarios.revision(scenario, saved.revision());
      measurement
          .told()
          .forEach(
              (parameter, fitted) ->
                  measured.add(
                      revision, new Measured(parameter, id, pilot.simulated, fitted.rounded())));
      record(pilot, "pilot.adopted", "took the measured behaviour from");
    }
    return saved;
  }

  /** Its run, and any revision that it made, stay. Returns what was deleted. */
  StoredPilot delete(long id) {
    StoredPilot pilot = hold(id);
    if (pilot.planJson != null && pilot.publicationId == null && !pilot.publications().isEmpty()) {
      throw Forms.conflict("this pilot was published, so it stays on record");
    }
    StoredPilot.delete("id", id);
    audit.record(pilot.teamId, "pilot.deleted", "deleted " + described(pilot), null);
    return pilot;
  }

  /** Until the transaction ends, others who would change the pilot wait. */
  private StoredPilot hold(long id) {
    StoredPilot pilot = find(id, Permission.EDIT);
    StoredPilot.getEntityManager()
        .createNativeQuery("select id from pilot where id = ?1 for no key update")
        .setParameter(1, id)
        .getResultList();
    return pilot;
  }

  private void record(StoredPilot pilot, String action, String verb) {
    audit.record(pilot.teamId, action, verb + " " + described(pilot), pilot.path());
  }

  private static String described(StoredPilot pilot) {
    return "\"%s\" (on \"%s\")".formatted(pilot.title(), pilot.run.scenario().name);
  }
}
