package offpeak.server.publishing;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.List;
import java.util.Locale;
import offpeak.server.web.Figures;

/** Where a schedule stands today, in its own time zone. */
public enum Status {
  PROPOSED("warning"),
  /** Its dates passed before an owner decided. */
  LAPSED(""),
  REJECTED("bad"),
  UPCOMING("good"),
  IN_FORCE("good"),
  ENDED(""),
  REPLACED(""),
  WITHDRAWN("bad");

  private final String tone;

  Status(String tone) {
    this.tone = tone;
  }

  static Status of(Publication publication, List<Stretch> applies) {
    return switch (publication.decision) {
      case PENDING -> publication.term().remaining().isEmpty() ? LAPSED : PROPOSED;
      case REJECTED -> REJECTED;
      case APPROVED -> ofApproved(publication, applies.stream().map(Stretch::term).toList());
    };
  }

  private static Status ofApproved(Publication publication, List<Term> terms) {
    if (terms.stream().anyMatch(term -> !term.remaining().isEmpty())) {
      // A working-day schedule is in force over the weekend too.
      boolean begun = terms.stream().anyMatch(term -> term.includes(term.today()));
      Term own = publication.term();
      boolean resting = own.first().isBefore(own.today()) && !own.includes(own.today());
      return begun || resting ? IN_FORCE : UPCOMING;
    }
    if (publication.withdrawnFrom != null) {
      return WITHDRAWN;
    }
    return terms.stream().anyMatch(term -> term.last().equals(publication.term().last()))
        ? ENDED
        : REPLACED;
  }

  @JsonValue
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return Figures.capitalised(id().replace('_', ' '));
  }

  /** The class of its badge. */
  public String tone() {
    return tone;
  }

  public boolean undecided() {
    return this == PROPOSED || this == LAPSED;
  }

  public boolean withdrawable() {
    return this == UPCOMING || this == IN_FORCE;
  }
}
