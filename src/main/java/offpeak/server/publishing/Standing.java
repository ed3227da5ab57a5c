package offpeak.server.publishing;

import java.util.List;

/**
 * A publication as things stand.
 *
 * @param applies what is left of it after replacements and withdrawals
 */
record Standing(Publication publication, Status status, List<Stretch> applies) {

  public Term term() {
    return publication.term();
  }
}
