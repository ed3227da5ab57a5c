package offpeak.server.runpage;

import java.time.LocalDate;
import offpeak.formats.ScheduleExport;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.web.Typed;
import org.jspecify.annotations.Nullable;

/** The dates of an export, both included. */
record Dates(LocalDate first, LocalDate last) {

  static Dates parse(@Nullable String date, @Nullable String until) {
    LocalDate first = Typed.date(date, "date");
    return new Dates(first, Typed.isBlank(until) ? first : Typed.date(until, "until"));
  }

  ScheduleExport export(Run run, Results results) {
    return ScheduleExport.of(results.network(run), results.schedule(run), first, last);
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
