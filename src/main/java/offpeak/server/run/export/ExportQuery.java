package offpeak.server.run.export;

import java.time.LocalDate;
import java.util.List;
import offpeak.formats.ScheduleDates;
import offpeak.formats.ScheduleExport;
import offpeak.formats.ScheduleSource;
import offpeak.server.run.Run;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The dates and cells of a run's export, as an address gives them. */
public record ExportQuery(
    @RestQuery @Nullable String date,
    @RestQuery @Nullable String until,
    @RestQuery List<String> weekdays,
    @RestQuery @Nullable String except,
    @RestQuery @Nullable String also,
    @RestQuery @Nullable String by) {

  ExportQuery from(LocalDate first) {
    return new ExportQuery(first.toString(), until, weekdays, except, also, by);
  }

  CalendarFields calendar(Run run) {
    return CalendarFields.of(run, CalendarFields.ticked(weekdays), except, also);
  }

  ScheduleDates dates(Run run) {
    LocalDate first = FieldText.date(date, "date");
    return calendar(run).between(first, FieldText.date(until, "until", first));
  }

  ScheduleExport export(Run run, RunSources sources) {
    ScheduleDates dates = dates(run);
    boolean byZone = !FieldText.isBlank(by) && ScheduleSource.isByZone(FieldText.text(by), "by");
    ScheduleSource source = sources.of(run).on(dates.weekdays());
    return ScheduleExport.of(byZone ? source.byZone() : source, dates);
  }
}
