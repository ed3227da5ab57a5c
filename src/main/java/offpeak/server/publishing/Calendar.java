package offpeak.server.publishing;

import jakarta.enterprise.context.ApplicationScoped;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import offpeak.formats.ScheduleDates;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Looks up what is in force on the dates that a request names. */
@ApplicationScoped
class Calendar {
  /** One of a ledger's questions about a range of dates. */
  private interface Question {
    List<Ledger.Part> ask(Ledger ledger, LocalDate first, LocalDate last);
  }

  private final Caller caller;
  private final Coverage coverage;

  Calendar(Caller caller, Coverage coverage) {
    this.caller = caller;
    this.coverage = coverage;
  }

  InForce inForce(@Nullable String date, @Nullable String until) {
    return answer(Ledger::between, date, until);
  }

  /** What was in force for those dates once, and is no longer. */
  InForce gone(@Nullable String date, @Nullable String until) {
    return answer(Ledger::goneBetween, date, until);
  }

  /**
   * What one schedule still holds, or what a proposal asks for. Without dates it is all of that;
   * with only the first, it is that day.
   */
  InForce of(Publication publication, @Nullable String date, @Nullable String until) {
    ScheduleDates dates =
        FieldText.isBlank(date)
            ? range(publication.firstDate, until, publication.lastDate)
            : range(FieldText.date(date, "date"), until, FieldText.date(date, "date"));
    Ledger ledger = coverage.around(publication);
    return new InForce(
        publication.teamId,
        dates.first(),
        dates.last(),
        ledger.offeredBy(publication, publication.term().within(dates.first(), dates.last())));
  }

  private InForce answer(Question question, @Nullable String date, @Nullable String until) {
    long team = caller.team(Permission.SEE_PUBLISHED);
    LocalDate first = FieldText.isBlank(date) ? today(team) : FieldText.date(date, "date");
    LocalDate last = range(first, until, first).last();
    return new InForce(
        team, first, last, question.ask(coverage.around(team, first, last), first, last));
  }

  private static ScheduleDates range(LocalDate first, @Nullable String until, LocalDate ifBlank) {
    return ScheduleDates.of(first, FieldText.date(until, "until", ifBlank));
  }

  /** In the zone of the schedule that was approved last. */
  private static LocalDate today(long team) {
    return Publication.lastApproved(team)
        .map(latest -> LocalDate.now(latest.zone()))
        .orElseGet(() -> LocalDate.now(ZoneOffset.UTC));
  }
}
