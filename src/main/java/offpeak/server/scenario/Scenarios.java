package offpeak.server.scenario;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.util.Optional;
import offpeak.model.Scenario;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** Scenarios as the caller may use them, for pages and the API alike. */
@ApplicationScoped
public class Scenarios {
  private final Caller caller;
  private final Audit audit;
  private final ScenarioStore store;

  Scenarios(Caller caller, Audit audit, ScenarioStore store) {
    this.caller = caller;
    this.audit = audit;
    this.store = store;
  }

  public StoredScenario find(long id, Permission permission) {
    return caller.find(StoredScenario.class, id, permission);
  }

  public Revision revision(long id, @Nullable Integer number, Permission permission) {
    return revision(find(id, permission), number);
  }

  /** The one that {@code ?scenario=} and {@code ?revision=} name. */
  public Revision revision(Fields query, Permission permission) {
    return revision(query.whole("scenario"), query.integerOrNull("revision"), permission);
  }

  /** The revision with a number, or without one the latest. */
  public Revision revision(StoredScenario scenario, @Nullable Integer number) {
    if (number == null) {
      return scenario.current;
    }
    Optional<Revision> found =
        Revision.find("scenario.id = ?1 and number = ?2", scenario.id, number)
            .firstResultOptional();
    return found.orElseThrow(() -> new NotFoundException("the scenario has no revision " + number));
  }

  /** Stores a scenario in the caller's team; {@code origin} is such as "Uploaded a file". */
  @Transactional
  public StoredScenario create(Scenario content, String origin) {
    long team = caller.team(Permission.EDIT);
    StoredScenario scenario = store.create(team, caller.name(), content, origin);
    audit.record(
        team, "scenario.created", "added the scenario \"" + scenario.name + "\"", scenario.path());
    return scenario;
  }
}
