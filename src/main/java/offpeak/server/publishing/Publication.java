package offpeak.server.publishing;

import jakarta.persistence.Entity;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.ManyToOne;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import offpeak.formats.ScheduleDates;
import offpeak.model.Weekdays;
import offpeak.server.access.TeamOwned;
import offpeak.server.run.Run;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;

/**
 * A run's schedule on a range of dates, from its proposal on. Updates write only the columns that
 * changed, because the database refuses a write to the others once it is approved.
 */
@Entity
@DynamicUpdate
public class Publication extends TeamOwned {
  /** What an owner has said to the proposal. */
  public enum Decision {
    PENDING,
    APPROVED,
    REJECTED
  }

  /** No two zones' clocks differ by more. */
  static final int DAYS_BETWEEN_ZONES = 2;

  @ManyToOne public Run run;
  public String name;
  public String note;
  public LocalDate firstDate;
  public LocalDate lastDate;
  public String weekdays = Weekdays.ALL.toString();
  public List<LocalDate> exceptDates = List.of();
  public List<LocalDate> alsoDates = List.of();

  /** Empty unless it is a pilot; see {@link PilotCells}. */
  public List<String> treatedCells = List.of();

  public List<String> controlCells = List.of();

  /** Its place among its team's approvals, once it has one. */
  public @Nullable Long precedence;

  @Enumerated(EnumType.STRING)
  public Decision decision = Decision.PENDING;

  public String proposedBy;
  public @Nullable Long proposerId;
  public Instant proposedAt;
  public @Nullable String decidedBy;
  public @Nullable Instant decidedAt;
  public @Nullable LocalDate withdrawnFrom;
  public @Nullable String withdrawnBy;
  public @Nullable Instant withdrawnAt;

  /** Why it was rejected or withdrawn; it may be empty. */
  public String reason = "";

  /** The address of its page. */
  public String path() {
    return "/schedules/" + id;
  }

  static Optional<Publication> lastApproved(long teamId) {
    return find("teamId = ?1 and precedence is not null order by precedence desc", teamId)
        .firstResultOptional();
  }

  public boolean isPilot() {
    return !treatedCells.isEmpty();
  }

  /** Whether both are approved, and this one later. */
  boolean outranks(Publication other) {
    return precedence != null && other.precedence != null && precedence > other.precedence;
  }

  /** Whether its range could touch these dates of another zone. */
  boolean comesNear(LocalDate first, LocalDate last) {
    return !firstDate.isAfter(last.plusDays(DAYS_BETWEEN_ZONES))
        && !lastDate.isBefore(first.minusDays(DAYS_BETWEEN_ZONES));
  }

  ZoneId zone() {
    return ZoneId.of(run.revision.timezone);
  }

  ScheduleDates calendar() {
    return new ScheduleDates(firstDate, lastDate, Weekdays.parse(weekdays), exceptDates, alsoDates);
  }

  void takeDates(ScheduleDates calendar) {
    firstDate = calendar.first();
    lastDate = calendar.last();
    weekdays = calendar.weekdays().toString();
    exceptDates = calendar.except();
    alsoDates = calendar.also();
  }

  /** The dates that it was proposed or approved for. It may since have lost some. */
  public Term term() {
    return new Term(calendar().dates(), zone());
  }

  /** The same in words. */
  public String dates() {
    return Term.inFull(calendar());
  }

  /** As the audit log calls it. */
  String described() {
    return "the schedule \"%s\" (run %s, %s)".formatted(name, run.id, dates());
  }
}
