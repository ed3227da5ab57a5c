package offpeak.server.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import offpeak.editing.Differences;
import offpeak.model.Scenario;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.database.Database;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.ScenarioStore;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** Turns an edit into the next revision, for pages and the API alike. */
@ApplicationScoped
@Transactional
public class Saves {
  /** The latest revision after a save. Without changes, it is the one from before. */
  public record Saved(int revision, List<String> changes) {
    /** The address of a page, which then reports this save. */
    public String reportedAt(String page) {
      return Addresses.with(page, Addresses.SAVED, changes.isEmpty() ? 0 : revision);
    }
  }

  private final Caller caller;
  private final Audit audit;
  private final Scenarios scenarios;
  private final ScenarioStore store;
  private final Revisions revisions;
  private final Database database;

  Saves(
      Caller caller,
      Audit audit,
      Scenarios scenarios,
      ScenarioStore store,
      Revisions revisions,
      Database database) {
    this.caller = caller;
    this.audit = audit;
    this.scenarios = scenarios;
    this.store = store;
    this.revisions = revisions;
    this.database = database;
  }

  /**
   * Applies an edit to the latest revision, whole or not at all.
   *
   * @param base the number of the revision that the caller saw, as it was sent. If another has been
   *     saved since, the answer is 409. Without one, the edit applies to whichever is the latest.
   */
  public Saved save(long id, @Nullable String base, UnaryOperator<Scenario> edit) {
    return save(open(id, base), List.of(), edit);
  }

  /** The same, with the reason for the edit as the first of its changes. */
  public Saved save(long id, @Nullable String base, String reason, UnaryOperator<Scenario> edit) {
    return save(open(id, base), List.of(reason), edit);
  }

  /** Saves an earlier revision's content as a new one, so that no history is lost. */
  public Saved bringBack(long id, @Nullable String base, int number) {
    StoredScenario scenario = open(id, base);
    Scenario earlier = revisions.load(scenarios.revision(scenario, number));
    return save(scenario, List.of("Brought back revision " + number), latest -> earlier);
  }

  /** The scenario as it is now. Until the transaction ends, others who would change it wait. */
  public StoredScenario hold(long id, Permission permission) {
    StoredScenario scenario = scenarios.find(id, permission);
    String lock = "select id from scenario where id = ? for no key update";
    if (database.list(lock, row -> row.getLong(1), id).isEmpty()) {
      throw new NotFoundException("the scenario has just been deleted");
    }
    StoredScenario.getEntityManager().refresh(scenario);
    return scenario;
  }

  public static void requireInUse(StoredScenario scenario) {
    if (scenario.archived()) {
      throw Forms.conflict("nothing was saved: the scenario is archived; restore it first");
    }
  }

  private StoredScenario open(long id, @Nullable String base) {
    StoredScenario scenario = hold(id, Permission.EDIT);
    requireInUse(scenario);
    Revision latest = scenario.current;
    int seen = FieldText.integer(base, "base", latest.number);
    if (seen != latest.number) {
      throw Forms.conflict(
          "nothing was saved: your change was made to revision %s, but the latest is revision %s, by %s"
              .formatted(seen, latest.number, latest.author));
    }
    return scenario;
  }

  private Saved save(StoredScenario scenario, List<String> lead, UnaryOperator<Scenario> edit) {
    Revision latest = scenario.current;
    Scenario before = revisions.load(latest);
    Scenario after = edit.apply(before);
    List<String> differences = Differences.between(before, after);
    if (differences.isEmpty()) {
      return new Saved(latest.number, differences);
    }
    List<String> changes = Stream.concat(lead.stream(), differences.stream()).toList();
    Revision next = store.revise(scenario, latest.number, after, caller.name(), changes);
    audit.record(
        scenario.teamId,
        "scenario.changed",
        "saved revision %s of the scenario \"%s\"".formatted(next.number, scenario.name),
        scenario.path() + "/revisions");
    return new Saved(next.number, changes);
  }
}
