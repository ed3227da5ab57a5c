package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneOffset;
import offpeak.formats.ScheduleExport;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Looks up what is in force on the dates that a request names. */
@ApplicationScoped
class Calendar {
  private final Caller caller;
  private final Coverage coverage;

  Calendar(Caller caller, Coverage coverage) {
    this.caller = caller;
    this.coverage = coverage;
  }

  InForce inForce(@Nullable String date, @Nullable String until) {
    long team = caller.team(Permission.SEE_PUBLISHED);
    LocalDate first = FieldText.isBlank(date) ? today(team) : FieldText.date(date, "date");
    LocalDate last = FieldText.isBlank(until) ? first : FieldText.date(until, "until");
    ScheduleExport.requireRange(first, last);
    return new InForce(team, first, last, coverage.between(team, first, last));
  }

  /** In the zone of the schedule that was approved last. */
  private static LocalDate today(long team) {
    return Publication.<Publication>find(
            "teamId = ?1 and decision = ?2 order by decidedAt desc",
            team,
            Publication.Decision.APPROVED)
        .firstResultOptional()
        .map(latest -> latest.term().today())
        .orElseGet(() -> LocalDate.now(ZoneOffset.UTC));
  }
}
