package offpeak.server.publishing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.vertx.ext.web.RoutingContext;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.formats.ScheduleExport;
import offpeak.formats.ScheduleRow;
import offpeak.server.access.Site;
import offpeak.server.run.Results;
import offpeak.server.web.Answers;
import offpeak.server.web.Paging;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What is in force on a date, what waits for an owner, and all that was published. */
@Path("/schedules")
@Produces(MediaType.TEXT_HTML)
public class InForcePage {
  private static final int PAGE_SIZE = 25;
  private static final int PREVIEW_ROWS = 10;

  /**
   * A date's discounts.
   *
   * @param site the address of this server, for other programs
   */
  record DateView(InForce inForce, long total, List<ScheduleRow> rows, String site) {
    public String link() {
      return "/api/schedules/in-force?team=%s&date=%s".formatted(inForce.teamId(), inForce.first());
    }
  }

  @CheckedTemplate(basePath = "publishing")
  static class Templates {
    static native TemplateInstance schedules(
        DateView day, List<Standing> waiting, List<Standing> all, Paging paging);
  }

  private final Calendar calendar;
  private final Publications publications;
  private final Results results;
  private final Site site;

  InForcePage(Calendar calendar, Publications publications, Results results, Site site) {
    this.calendar = calendar;
    this.publications = publications;
    this.results = results;
    this.site = site;
  }

  @GET
  public Response show(@RestQuery @Nullable String date, UriInfo address, RoutingContext request) {
    InForce inForce = calendar.inForce(date, null);
    ScheduleExport export = inForce.export(results);
    DateView day =
        new DateView(
            inForce,
            export.rowCount(),
            export.rows().limit(PREVIEW_ROWS).toList(),
            site.url(request, ""));
    Paging paging = Paging.of(address, PAGE_SIZE, publications.count());
    return Answers.page(
        Templates.schedules(day, publications.waiting(), publications.list(paging), paging));
  }
}
