package offpeak.server.access;

import io.quarkus.vertx.http.runtime.CurrentVertxRequest;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.ws.rs.ForbiddenException;
import jakarta.ws.rs.NotFoundException;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Who is making this request, and what they may do. */
@RequestScoped
public class Caller {
  private static final String TEAM_PARAMETER = "team";
  private static final String TEAM_HEADER = "X-Offpeak-Team";

  private final CurrentVertxRequest request;

  Caller(CurrentVertxRequest request) {
    this.request = request;
  }

  /** The name to show beside what the caller makes. */
  public String name() {
    return identity().map(Identity::name).orElse("Visitor with a link");
  }

  /** The team that the caller is working in, after checking the permission there. */
  public long team(Permission permission) {
    requireSignedIn();
    if (namedTeam().isPresent() && currentTeam().isEmpty()) {
      throw new NotFoundException("You are in no team with this id.");
    }
    TeamRole team =
        currentTeam()
            .orElseThrow(
                () -> new ForbiddenException("You are in no team. Ask for an invitation."));
    require(permission, team.id());
    return team.id();
  }

  /** All teams in which the caller has a permission. */
  public List<Long> teams(Permission permission) {
    return identity().stream()
        .flatMap(identity -> identity.teams().stream())
        .filter(team -> team.role().allows(permission))
        .map(TeamRole::id)
        .toList();
  }

  public boolean may(Permission permission, long teamId) {
    return teams(permission).contains(teamId);
  }

  /** Answers 404 for another team's thing, and 403 if the caller's role does not allow this. */
  public void require(Permission permission, long teamId) {
    TeamRole team = requireSignedIn().in(teamId).orElseThrow(NotFoundException::new);
    if (!team.role().allows(permission)) {
      throw new ForbiddenException(
          "Your role in %s is %s, which does not allow this."
              .formatted(team.name(), team.role().key()));
    }
  }

  /** Answers 404 alike for a row that is not there and for another team's. */
  public <T extends TeamOwned> T find(Class<T> type, long id, Permission permission) {
    T found = Numbered.require(type, id);
    require(permission, found.teamId);
    return found;
  }

  /** Like {@code require(VIEW, teamId)}, but a read-only link that covers the run will do too. */
  public void requireToSeeRun(long runId, long teamId) {
    if (!credentials().linked().runs().contains(runId)) {
      require(Permission.VIEW, teamId);
    }
  }

  /** The same for a study. */
  public void requireToSeeStudy(long studyId, long teamId) {
    if (!credentials().linked().studies().contains(studyId)) {
      require(Permission.VIEW, teamId);
    }
  }

  public Identity requireSignedIn() {
    return identity().orElseThrow(SignInRequired::new);
  }

  public void requireAdministrator() {
    if (!requireSignedIn().administrator()) {
      throw new ForbiddenException("Only an administrator may do this.");
    }
  }

  /** The caller's own account. */
  public long requireAccount() {
    Long id = requireSignedIn().id();
    if (id == null) {
      throw new ForbiddenException("OFFPEAK_ADMIN_TOKEN has no account. Sign in as a person.");
    }
    return id;
  }

  /**
   * To be called first in a transaction that hands out a secret or a right. The request was let in
   * a moment ago; without this, what it makes could slip past a reset of the account since then.
   */
  public void confirmSignedIn() {
    Long id = requireSignedIn().id();
    if (id != null && (Account.lock(id).isEmpty() || !credentials().stillHold())) {
      throw new SignInRequired();
    }
  }

  public Optional<Identity> identity() {
    return Optional.ofNullable(credentials().identity());
  }

  /** Null for the administrator's token, and for someone who is not signed in. */
  public @Nullable Long accountId() {
    return identity().map(Identity::id).orElse(null);
  }

  /** The team that the request names, else the one switched to, else the caller's oldest. */
  public Optional<TeamRole> currentTeam() {
    Optional<String> named = namedTeam();
    if (named.isEmpty()) {
      return credentials().home();
    }
    return named
        .filter(id -> id.matches("\\d{1,18}"))
        .flatMap(id -> identity().flatMap(identity -> identity.in(Long.parseLong(id))));
  }

  boolean holdsLink() {
    return !credentials().linked().runs().isEmpty();
  }

  private Optional<String> namedTeam() {
    Optional<HttpServerRequest> http =
        Optional.ofNullable(request.getCurrent()).map(RoutingContext::request);
    return http.map(call -> call.getParam(TEAM_PARAMETER))
        .or(() -> http.map(call -> call.getHeader(TEAM_HEADER)));
  }

  private Credentials credentials() {
    return Credentials.of(request.getCurrent());
  }
}
