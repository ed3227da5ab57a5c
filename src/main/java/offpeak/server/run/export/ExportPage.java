package offpeak.server.run.export;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Stream;
import offpeak.formats.ScheduleExport;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.RunRow;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** The preview of a run's schedule on chosen dates, with its downloads. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class ExportPage {
  private static final int ROWS_SHOWN = 25;

  /** The first rows, and the number of all and of their dates. */
  record Preview(long total, int dates, List<DiscountRow> rows) {}

  /** What the form holds, and what it must offer. */
  record Choice(
      ExportQuery query,
      CalendarFields calendar,
      String timezone,
      boolean zoned,
      boolean passesListPrice) {}

  @CheckedTemplate(basePath = "run/export")
  static class Templates {
    static native TemplateInstance export(RunRow run, Choice choice, @Nullable Preview preview);
  }

  @Inject RunActions actions;
  @Inject Results results;
  @Inject RunSources sources;

  @GET
  @Path("{id}/export")
  public Response show(long id, @BeanParam ExportQuery asked) {
    Run run = actions.find(id, Permission.VIEW);
    ExportQuery query = asked.date() == null ? asked.from(nextDate(run)) : asked;
    return Forms.submit(
        Fields.NONE,
        () -> Answers.page(page(run, query, preview(run, query))),
        () -> page(run, query, null));
  }

  /** The first date after today that the run was planned for. */
  private static LocalDate nextDate(Run run) {
    LocalDate tomorrow = LocalDate.now(run.revision.day().timezone()).plusDays(1);
    return Stream.iterate(tomorrow, date -> date.plusDays(1))
        .filter(run.settings().weekdays()::includes)
        .findFirst()
        .orElseThrow();
  }

  private Preview preview(Run run, ExportQuery query) {
    ScheduleExport export = query.export(run, sources);
    return new Preview(
        export.rowCount(),
        query.dates(run).dates().size(),
        export.rows(0, ROWS_SHOWN).stream().map(DiscountRow::of).toList());
  }

  private TemplateInstance page(Run run, ExportQuery query, @Nullable Preview preview) {
    Choice choice =
        new Choice(
            query,
            query.calendar(run),
            run.revision.timezone,
            results.network(run).cells().stream().anyMatch(cell -> !cell.members().isEmpty()),
            run.summary().passesListPrice());
    return Templates.export(RunRow.of(run), choice, preview);
  }
}
