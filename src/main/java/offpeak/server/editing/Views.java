package offpeak.server.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.ScenarioJson;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Typed;
import org.jspecify.annotations.Nullable;

/** Finds the revision that a request is about, if the caller may see it. */
@ApplicationScoped
class Views {
  private final Caller caller;
  private final Scenarios scenarios;
  private final Revisions revisions;

  Views(Caller caller, Scenarios scenarios, Revisions revisions) {
    this.caller = caller;
    this.scenarios = scenarios;
    this.revisions = revisions;
  }

  /** Ids go in the query, since a path cannot hold any text: think of {@code ..} or {@code /}. */
  static String named(@Nullable String id, String parameter) {
    if (id == null || id.isEmpty()) {
      throw new BadInputException("name the %s, as in ?%s=ID".formatted(parameter, parameter));
    }
    return id;
  }

  /** The revision with a number, or without one the latest. */
  Revision revision(long id, @Nullable String number) {
    StoredScenario scenario = scenarios.find(id, Permission.VIEW);
    return scenarios.revision(
        scenario, Typed.isBlank(number) ? null : Typed.integer(number, "revision"));
  }

  Network network(long id, @Nullable String number) {
    return revisions.network(revision(id, number));
  }

  ScenarioView page(long id, UriInfo request) {
    Revision revision = revision(id, request.getQueryParameters().getFirst("revision"));
    String saved = request.getQueryParameters().getFirst(Addresses.SAVED);
    return page(revision, Typed.integer(saved, Addresses.SAVED, -1));
  }

  ScenarioView latest(long id) {
    return page(revision(id, null), -1);
  }

  /** A save that made no revision reports the number 0. */
  private ScenarioView page(Revision revision, int saved) {
    StoredScenario scenario = revision.scenario;
    List<RevisionJson> made =
        saved > 0 ? RevisionJson.between(scenario.id, saved, saved) : List.of();
    return new ScenarioView(
        ScenarioJson.of(scenario),
        revision,
        revisions.network(revision),
        caller.may(Permission.EDIT, scenario.teamId),
        made.isEmpty() ? null : made.get(0),
        saved == 0);
  }
}
