package offpeak.server.publishing;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;

/**
 * A publication as things stand.
 *
 * @param applies what is left of it after replacements and withdrawals
 * @param cells how many real cells it was proposed for
 */
record Standing(Publication publication, Status status, List<Stretch> applies, int cells) {

  public Term term() {
    return publication.term();
  }

  /** Whether it was approved, and has since lost some of its cells or dates. */
  public boolean isCutShort() {
    long left =
        applies.stream().mapToLong(one -> (long) one.cells() * one.term().dates().size()).sum();
    return publication.precedence != null && left < (long) cells * term().dates().size();
  }

  /** Its next date from today on, or else its first. */
  public LocalDate nextDate() {
    return applies.stream()
        .flatMap(one -> one.term().remaining().dates().stream())
        .min(Comparator.naturalOrder())
        .orElse(term().first());
  }

  /** Where it applies, in as few lines as will do. */
  public List<Stretch> appliesInBrief() {
    return Stretch.gathered(applies);
  }
}
