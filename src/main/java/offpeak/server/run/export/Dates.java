package offpeak.server.run.export;

import java.time.LocalDate;
import offpeak.formats.ScheduleExport;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** The dates of an export, both included. */
record Dates(LocalDate first, LocalDate last) {

  static Dates parse(@Nullable String date, @Nullable String until) {
    LocalDate first = FieldText.date(date, "date");
    return new Dates(first, FieldText.isBlank(until) ? first : FieldText.date(until, "until"));
  }

  ScheduleExport export(Run run, Results results) {
    return ScheduleExport.of(results.network(run), results.schedule(run), first, last);
  }

  @Override
  public String toString() {
    return first.equals(last) ? first.toString() : first + " to " + last;
  }
}
