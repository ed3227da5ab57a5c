package offpeak.server.account;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.ClientErrorException;
import jakarta.ws.rs.core.Response;
import java.time.Duration;
import java.time.Instant;
import offpeak.server.access.Secrets;

/**
 * Limits tries at passwords, over all servers. One address gets few tries at an account, and all
 * addresses together more, so that one stranger cannot lock its owner out.
 */
@ApplicationScoped
@Transactional
class GuessLimit {
  private static final Duration WINDOW = Duration.ofMinutes(15);
  private static final int AT_ACCOUNT_FROM_ADDRESS = 5;
  private static final int AT_ACCOUNT = 25;
  private static final int FROM_ADDRESS = 100;

  private final RoutingContext request;

  GuessLimit(RoutingContext request) {
    this.request = request;
  }

  /** Counts a try before it is checked, so that tries sent all at once are limited too. */
  void spend(String email) {
    PasswordGuess.getEntityManager()
        .createNativeQuery("lock password_guess in exclusive mode")
        .executeUpdate();
    PasswordGuess.delete("madeAt < ?1", Instant.now().minus(WINDOW));
    PasswordGuess guess = new PasswordGuess();
    guess.emailHash = Secrets.hash(email);
    guess.address = request.request().remoteAddress().host();
    guess.madeAt = Instant.now();
    if (isOverLimit(guess)) {
      throw new ClientErrorException(
          "Too many wrong passwords. Try again in %s minutes.".formatted(WINDOW.toMinutes()),
          Response.Status.TOO_MANY_REQUESTS);
    }
    guess.persist();
  }

  void forgive(String email) {
    PasswordGuess.delete("emailHash", Secrets.hash(email));
  }

  private static boolean isOverLimit(PasswordGuess guess) {
    long both =
        PasswordGuess.count("emailHash = ?1 and address = ?2", guess.emailHash, guess.address);
    return both >= AT_ACCOUNT_FROM_ADDRESS
        || PasswordGuess.count("emailHash", guess.emailHash) >= AT_ACCOUNT
        || PasswordGuess.count("address", guess.address) >= FROM_ADDRESS;
  }
}
