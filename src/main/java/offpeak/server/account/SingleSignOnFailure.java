package offpeak.server.account;

import java.util.stream.Stream;
import offpeak.model.Keyword;
import org.jspecify.annotations.Nullable;

/** Why single sign-on did not finish. Only its key travels in an address, never its words. */
enum SingleSignOnFailure implements Keyword {
  CANCELLED("Single sign-on was cancelled, or your organisation did not allow it."),
  UNREACHABLE("Your organisation's single sign-on is not answering."),
  REFUSED(
      "Single sign-on could not be completed. It may have taken too long; if it fails again, the"
          + " server's log tells an administrator why.");

  private final String words;

  SingleSignOnFailure(String words) {
    this.words = words;
  }

  static @Nullable String explain(@Nullable String key, String advice) {
    return Stream.of(values())
        .filter(failure -> failure.id().equals(key))
        .map(failure -> failure.words + " " + advice)
        .findFirst()
        .orElse(null);
  }
}
