package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What a request has proved.
 *
 * @param session the session cookie's secret, if that is what proved the identity
 * @param token the id of the personal token, if that is what proved it
 * @param homeTeam where the person works unless the request names a team
 * @param linked what the browser's read-only links cover
 */
record Credentials(
    @Nullable Identity identity,
    @Nullable String session,
    @Nullable Long token,
    @Nullable Long homeTeam,
    Linked linked) {

  /** The ids of runs and of studies. A link to a study covers its runs too. */
  record Linked(Set<Long> runs, Set<Long> studies) {
    static final Linked NOTHING = new Linked(Set.of(), Set.of());
  }

  static final Credentials NONE = new Credentials(null, null, null, null, Linked.NOTHING);

  static Credentials of(@Nullable RoutingContext request) {
    return request == null ? NONE : request.get(Credentials.class.getName(), NONE);
  }

  void attachTo(RoutingContext request) {
    request.put(Credentials.class.getName(), this);
  }

  Credentials with(Linked more) {
    return new Credentials(identity, session, token, homeTeam, more);
  }

  /** Whether the session or token still exists. */
  boolean stillHold() {
    return session != null
        ? BrowserSession.count("secretHash", Secrets.hash(session)) > 0
        : token != null && ApiToken.count("id", token) > 0;
  }

  boolean byToken() {
    return identity != null && session == null;
  }

  Optional<TeamRole> home() {
    if (identity == null) {
      return Optional.empty();
    }
    List<TeamRole> teams = identity.teams();
    return Optional.ofNullable(homeTeam).flatMap(identity::in).or(() -> teams.stream().findFirst());
  }
}
