package offpeak.server.congestion;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.editing.SettingEdits;
import offpeak.model.DateChoice;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's first page: its congestion before any run, and its runs. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class OverviewPage {
  private static final int WORST_CELLS = 8;

  @CheckedTemplate(basePath = "congestion")
  static class Templates {
    static native TemplateInstance overview(
        ScenarioView view,
        Congestion.Totals totals,
        List<CellLoad> worst,
        DateCalendar calendar,
        String chosen);
  }

  @Inject RevisionFinder finder;
  @Inject Congestions congestions;
  @Inject Saves saves;

  @GET
  public Response list() {
    return Answers.seeOther("/");
  }

  @GET
  @Path("{id}")
  public Response show(long id, @RestQuery @Nullable String dates, UriInfo request) {
    ScenarioView view = finder.page(id, request);
    Congestion congestion = congestions.of(view.revision(), dates);
    List<CellLoad> worst = congestion.worstFirst().stream().limit(WORST_CELLS).toList();
    return Answers.page(
        Templates.overview(
            view,
            congestion.totals(),
            worst,
            congestions.calendar(view.revision()),
            FieldText.text(dates)));
  }

  @POST
  @Path("{id}/dates/remove")
  public Response leaveOut(long id, Fields form) {
    List<String> dates = form.texts("dates");
    Saves.Saved saved =
        saves.save(
            id,
            form.text("base"),
            old ->
                dates.isEmpty()
                    ? old
                    : SettingEdits.withoutDates(old, DateChoice.parse(String.join(",", dates))));
    return Answers.seeOther(saved.reportedAt("/scenarios/" + id));
  }
}
