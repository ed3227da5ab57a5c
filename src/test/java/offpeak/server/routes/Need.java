package offpeak.server.routes;

import java.util.Locale;

/** What a route asks of its caller. Each asks more than those before it. */
enum Need {
  PUBLIC,
  SIGNED_IN,
  /** Any role in the team. */
  PUBLISHED,
  /** As {@link #VIEW}, but a read-only link will do too. */
  LINK,
  VIEW,
  EDIT,
  MANAGE,
  ADMIN;

  static Need of(String word) {
    return valueOf(word.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  boolean isMetBy(Need highest) {
    return compareTo(highest) <= 0;
  }
}
