package offpeak.server.account;

import io.quarkus.elytron.security.common.BcryptUtil;
import java.text.Normalizer;
import java.util.Objects;
import offpeak.model.BadInputException;
import offpeak.server.access.Secrets;
import org.jspecify.annotations.Nullable;

/** Checks and hashes passwords. Only length is required of them, as NIST SP 800-63B advises. */
final class Passwords {
  private static final int SHORTEST = 12;
  private static final int LONGEST = 256;
  private static final int FEWEST_DIFFERENT = 5;

  /** Checked in place of a missing one, so that the time taken does not reveal who has accounts. */
  private static final String DECOY = BcryptUtil.bcryptHash(Secrets.create());

  private Passwords() {}

  static String hash(@Nullable String password) {
    if (password == null || password.length() < SHORTEST || password.length() > LONGEST) {
      throw new BadInputException(
          "a password must have %s to %s characters".formatted(SHORTEST, LONGEST));
    }
    if (password.chars().distinct().count() < FEWEST_DIFFERENT) {
      throw new BadInputException("this password is too repetitive; a few words make a good one");
    }
    return BcryptUtil.bcryptHash(condense(password));
  }

  static boolean matches(@Nullable String password, @Nullable String hash) {
    String given = condense(Objects.requireNonNullElse(password, ""));
    return BcryptUtil.matches(given, Objects.requireNonNullElse(hash, DECOY)) && hash != null;
  }

  /** bcrypt reads only 72 bytes, and keyboards compose the same accent in different ways. */
  private static String condense(String password) {
    return Secrets.hash("offpeak:" + Normalizer.normalize(password, Normalizer.Form.NFKC));
  }
}
