package offpeak.server.editing;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.editing.Differences;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.ScenarioJson;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** Finds the revision that a request is about, if the caller may see it. */
@ApplicationScoped
public class RevisionFinder {
  private final Caller caller;
  private final Scenarios scenarios;
  private final Revisions revisions;

  RevisionFinder(Caller caller, Scenarios scenarios, Revisions revisions) {
    this.caller = caller;
    this.scenarios = scenarios;
    this.revisions = revisions;
  }

  /** Ids go in the query, since a path cannot hold any text: think of {@code ..} or {@code /}. */
  public static String named(@Nullable String id, String parameter) {
    if (id == null || id.isEmpty()) {
      throw new BadInputException("name the %s, as in ?%s=ID".formatted(parameter, parameter));
    }
    return id;
  }

  /** The revision with a number, or without one the latest. */
  public Revision revision(long id, @Nullable String number) {
    return scenarios.revision(id, FieldText.integerOrNull(number, "revision"), Permission.VIEW);
  }

  public Scenario content(long id, @Nullable String number) {
    return revisions.load(revision(id, number));
  }

  /** By default from the first revision to the latest. */
  public RevisionChanges changes(long id, @Nullable String from, @Nullable String to) {
    Revision before = revision(id, FieldText.isBlank(from) ? "1" : from);
    Revision after = revision(id, to);
    List<String> changes = Differences.between(revisions.load(before), revisions.load(after));
    return new RevisionChanges(before.number, after.number, changes);
  }

  public Network network(long id, @Nullable String number) {
    return revisions.network(revision(id, number));
  }

  /** The page that a request asks for by its parameters {@code revision} and {@code saved}. */
  public ScenarioView page(long id, UriInfo request) {
    Fields query = Fields.of(request);
    return page(
        revision(id, query.text("revision")),
        FieldText.integer(query.text(Addresses.SAVED), Addresses.SAVED, -1));
  }

  public ScenarioView at(long id, @Nullable String number) {
    return page(revision(id, number), -1);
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
