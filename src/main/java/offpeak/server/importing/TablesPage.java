package offpeak.server.importing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.Arrays;
import java.util.List;
import offpeak.intake.workbook.Part;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Answers;

/** The tab in which a scenario's tables are downloaded and replaced. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class TablesPage {
  /** One of the tables; {@code content} says what a row of it is. */
  record Entry(String id, String content, String columns) {}

  @CheckedTemplate(basePath = "importing")
  static class Templates {
    static native TemplateInstance tables(ScenarioView view, List<Entry> entries);
  }

  @Inject RevisionFinder finder;

  @GET
  @Path("{id}/tables")
  public Response show(long id, UriInfo request) {
    List<Entry> entries =
        Arrays.stream(Part.values())
            .map(part -> new Entry(part.id(), content(part), String.join(", ", part.columns())))
            .toList();
    return Answers.page(Templates.tables(finder.page(id, request), entries));
  }

  private static String content(Part part) {
    return switch (part) {
      case SCENARIO -> "The slots, time zone, currency, objective and behaviour";
      case CONTRACTS -> "How much each contract counts, and how it suffers from load";
      case APPLICATIONS -> "List prices, and which applications are real-time";
      case CELLS -> "Capacities and thresholds in users, and coordinates";
      case MEMBERS -> "The real cells of each zone";
      case BACKGROUND -> "Users who cannot move, in each slot";
      case CUSTOMERS -> "Each customer's cell in each slot";
      case DEMANDS -> "Requests that can move, with a preference for each allowed slot";
    };
  }
}
