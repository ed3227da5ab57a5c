package offpeak.server.access;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.server.access.Credentials.Linked;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jspecify.annotations.Nullable;

/** Looks up what a request's token and cookies prove. Nothing is cached, so revoking is instant. */
@ApplicationScoped
class Authenticator {
  private static final String BEARER = "Bearer ";
  private static final String ADMIN_TOKEN_NAME = "Administrator";

  /** How closely a token's last use is kept, to spare a write for each call. */
  private static final Duration LAST_USE_STEP = Duration.ofMinutes(1);

  private final Optional<String> adminToken;
  private final EntityManager database;

  Authenticator(
      @ConfigProperty(name = "offpeak.admin.token") Optional<String> adminToken,
      EntityManager database) {
    this.adminToken = adminToken.map(String::strip).filter(token -> !token.isEmpty());
    this.database = database;
  }

  static Optional<String> bearerToken(RoutingContext request) {
    return Optional.ofNullable(request.request().getHeader("Authorization"))
        .filter(header -> header.regionMatches(true, 0, BEARER, 0, BEARER.length()))
        .map(header -> header.substring(BEARER.length()).strip());
  }

  boolean isAdminToken(String token) {
    return adminToken.filter(expected -> Secrets.same(expected, token)).isPresent();
  }

  /** A wrong token proves nothing, whatever cookies come with it. */
  @Transactional
  Credentials identify(Optional<String> token, Optional<String> session, List<String> links) {
    if (token.isPresent()) {
      return byToken(token.get()).orElse(Credentials.NONE);
    }
    return session.flatMap(this::bySession).orElse(Credentials.NONE).with(coveredBy(links));
  }

  private Optional<Credentials> byToken(String secret) {
    if (isAdminToken(secret)) {
      Identity identity = new Identity(null, ADMIN_TOKEN_NAME, null, true, allTeams());
      return Optional.of(new Credentials(identity, null, null, null, Linked.NOTHING));
    }
    Instant now = Instant.now();
    String valid = "secretHash = ?1 and (expiresAt is null or expiresAt > ?2)";
    Optional<ApiToken> found =
        ApiToken.find(valid, Secrets.hash(secret), now).firstResultOptional();
    found
        .filter(t -> t.lastUsedAt == null || t.lastUsedAt.isBefore(now.minus(LAST_USE_STEP)))
        .ifPresent(token -> ApiToken.update("lastUsedAt = ?1 where id = ?2", now, token.id));
    return found.flatMap(token -> ofAccount(token.accountId, null, token.id, null));
  }

  private Optional<Credentials> bySession(String secret) {
    return BrowserSession.<BrowserSession>findByIdOptional(Secrets.hash(secret))
        .filter(session -> session.expiresAt.isAfter(Instant.now()))
        .flatMap(session -> ofAccount(session.accountId, secret, null, session.teamId));
  }

  private Optional<Credentials> ofAccount(
      long id, @Nullable String session, @Nullable Long token, @Nullable Long team) {
    return Account.<Account>findByIdOptional(id)
        .map(account -> new Credentials(identityOf(account), session, token, team, Linked.NOTHING));
  }

  private Identity identityOf(Account account) {
    List<TeamRole> teams = account.administrator ? allTeams() : teamsOf(account.id);
    return new Identity(account.id, account.name, account.email, account.administrator, teams);
  }

  private List<TeamRole> allTeams() {
    return Team.<Team>list("order by id").stream()
        .map(team -> new TeamRole(team.id, team.name, Role.OWNER))
        .toList();
  }

  private List<TeamRole> teamsOf(long accountId) {
    String query =
        """
        select t.id, t.name, m.role from Membership m join Team t on t.id = m.teamId
        where m.accountId = ?1 order by t.id
        """;
    return database.createQuery(query, TeamRole.class).setParameter(1, accountId).getResultList();
  }

  private Linked coveredBy(List<String> links) {
    return links.isEmpty()
        ? Linked.NOTHING
        : new Linked(linked("run_id", links), linked("study_id", links));
  }

  private Set<Long> linked(String column, List<String> links) {
    List<?> ids =
        database
            .createNativeQuery("select " + column + " from linked_run where secret_hash in (?1)")
            .setParameter(1, links.stream().map(Secrets::hash).toList())
            .getResultList();
    return ids.stream()
        .filter(Objects::nonNull)
        .map(Long.class::cast)
        .collect(Collectors.toUnmodifiableSet());
  }
}
