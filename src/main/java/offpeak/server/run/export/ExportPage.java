package offpeak.server.run.export;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URLEncoder;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import offpeak.formats.ScheduleExport;
import offpeak.formats.ScheduleRow;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.RunRow;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Figures;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The preview of a run's schedule on chosen dates, with its downloads. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class ExportPage {
  private static final int ROWS_SHOWN = 25;
  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);

  /** The first rows, and the number of all. */
  record Preview(long total, List<Row> rows) {}

  record Row(
      String cell,
      String cellInAddress,
      String application,
      String contract,
      String start,
      String end,
      String percent,
      String discount) {

    static Row of(ScheduleRow row) {
      return new Row(
          row.cell(),
          URLEncoder.encode(row.cell(), UTF_8),
          row.application(),
          row.contract(),
          TIME.format(row.start()),
          TIME.format(row.end()),
          Figures.number(row.percent()) + "%",
          row.discount().setScale(Math.max(2, row.discount().scale())).toPlainString()
              + " "
              + row.currency());
    }
  }

  @CheckedTemplate(basePath = "run/export")
  static class Templates {
    static native TemplateInstance export(
        RunRow run,
        String timezone,
        boolean passesListPrice,
        String date,
        String until,
        @Nullable Preview preview,
        @Nullable String refusal);
  }

  private final RunActions actions;
  private final Results results;

  ExportPage(RunActions actions, Results results) {
    this.actions = actions;
    this.results = results;
  }

  @GET
  @Path("{id}/export")
  public Response show(
      long id, @RestQuery @Nullable String date, @RestQuery @Nullable String until) {
    Run run = actions.find(id, Permission.VIEW);
    LocalDate tomorrow = LocalDate.now(run.revision.day().timezone()).plusDays(1);
    String first = date == null ? tomorrow.toString() : date;
    String last = FieldText.text(until);
    return Forms.submit(
        () -> Answers.page(page(run, first, last, preview(run, Dates.parse(first, last)), null)),
        refusal -> page(run, first, last, null, refusal));
  }

  private Preview preview(Run run, Dates dates) {
    ScheduleExport export = dates.export(run, results);
    return new Preview(export.rowCount(), export.rows().limit(ROWS_SHOWN).map(Row::of).toList());
  }

  private static TemplateInstance page(
      Run run, String date, String until, @Nullable Preview preview, @Nullable String refusal) {
    boolean passesListPrice = run.summary().passesListPrice();
    return Templates.export(
        RunRow.of(run), run.revision.timezone, passesListPrice, date, until, preview, refusal);
  }
}
