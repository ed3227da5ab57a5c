package offpeak.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import offpeak.server.access.ApiToken;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Secrets;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** The caller's API tokens. */
@ApplicationScoped
@Transactional
class PersonalTokens {
  /** Lets people and secret scanners tell what a stray token is for. */
  private static final String PREFIX = "offpeak_";

  record Token(
      long id,
      String name,
      Instant createdAt,
      @Nullable Instant lastUsedAt,
      @Nullable Instant expiresAt) {}

  /** The only time that the secret is shown. */
  record NewToken(long id, String name, String token, @Nullable Instant expiresAt) {}

  private final Caller caller;
  private final Audit audit;

  PersonalTokens(Caller caller, Audit audit) {
    this.caller = caller;
    this.audit = audit;
  }

  List<Token> list() {
    Long accountId = caller.requireSignedIn().id();
    if (accountId == null) {
      return List.of();
    }
    return ApiToken.<ApiToken>list("accountId = ?1 order by id", accountId).stream()
        .map(t -> new Token(t.id, t.name, t.createdAt, t.lastUsedAt, t.expiresAt))
        .toList();
  }

  NewToken create(@Nullable String name, @Nullable String expiresInDays) {
    caller.confirmSignedIn();
    String secret = PREFIX + Secrets.create();
    ApiToken token = new ApiToken();
    token.accountId = caller.requireAccount();
    token.name = Inputs.name(name, "the token's name");
    token.expiresAt = Inputs.expiry(expiresInDays);
    token.secretHash = Secrets.hash(secret);
    token.createdAt = Instant.now();
    token.persist();
    audit.recordOutsideTeams("token.created", "created the token \"" + token.name + "\"");
    return new NewToken(token.id, token.name, secret, token.expiresAt);
  }

  void revoke(long id) {
    ApiToken token =
        ApiToken.<ApiToken>find("id = ?1 and accountId = ?2", id, caller.requireAccount())
            .firstResultOptional()
            .orElseThrow(NotFoundException::new);
    token.delete();
    audit.recordOutsideTeams("token.revoked", "revoked the token \"" + token.name + "\"");
  }
}
