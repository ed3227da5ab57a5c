package offpeak.server.publishing;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import offpeak.server.access.Numbered;
import offpeak.server.run.Run;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A run's schedule on a range of dates, from its proposal on. Updates write only the columns that
 * changed, because the database refuses a write to the others once it is approved.
 */
@Entity
@DynamicUpdate
public class Publication extends Numbered {
  /** What an owner has said to the proposal. */
  public enum Decision {
    PENDING,
    APPROVED,
    REJECTED
  }

  public long teamId;
  @ManyToOne public Run run;
  public String name;
  public String note;
  public LocalDate firstDate;
  public LocalDate lastDate;

  @Enumerated(EnumType.STRING)
  public Decision decision = Decision.PENDING;

  public String proposedBy;
  public Instant proposedAt;
  public @Nullable String decidedBy;
  public @Nullable Instant decidedAt;
  public @Nullable LocalDate withdrawnFrom;
  public @Nullable String withdrawnBy;
  public @Nullable Instant withdrawnAt;

  /** Why it was rejected or withdrawn; it may be empty. */
  public String reason = "";

  /** Whether a run was ever published, and so can no longer be changed or deleted. */
  public static boolean freezes(Run run) {
    return count("run.id = ?1 and decision = ?2", run.id, Decision.APPROVED) > 0;
  }

  /** The address of its page. */
  public String path() {
    return "/schedules/" + id;
  }

  /** The dates that it was proposed or approved for. It may since have lost some. */
  Term term() {
    return new Term(firstDate, lastDate, ZoneId.of(run.revision.timezone));
  }

  /** As the audit log calls it. */
  String described() {
    return "the schedule \"%s\" (run %s, %s)".formatted(name, run.id, term());
  }
}
