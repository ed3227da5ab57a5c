package offpeak.server.help;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.NotFoundException;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import offpeak.server.web.Answers;

/** The manual. It is open to all, since the holder of a shared link needs the glossary too. */
@Path("/help")
public class HelpPages {
  private static final String KEPT_FOR_AN_HOUR = "max-age=3600";
  private static final Map<String, String> ATTACHMENTS =
      Map.of("png", "image/png", "svg", "image/svg+xml", "csv", "text/csv");

  @CheckedTemplate(basePath = "help")
  static class Templates {
    static native TemplateInstance page(Manual.Page page);
  }

  private final List<Manual.Section> terms = Manual.page("glossary").sections();

  @GET
  @Produces(MediaType.TEXT_HTML)
  public Response contents() {
    return Answers.page(Templates.page(Manual.contents()));
  }

  /** The glossary's headings, to which every page's script links its terms. */
  @GET
  @Path("terms")
  @Produces(MediaType.APPLICATION_JSON)
  public Response terms() {
    return Response.ok(terms).header(HttpHeaders.CACHE_CONTROL, KEPT_FOR_AN_HOUR).build();
  }

  @GET
  @Path("{name}")
  public Response page(String name) {
    String type = ATTACHMENTS.get(name.replaceFirst("^[\\w-]+\\.", ""));
    if (type != null) {
      return Response.ok(Manual.attachment(name), type)
          .header(HttpHeaders.CACHE_CONTROL, KEPT_FOR_AN_HOUR)
          .build();
    }
    if (!name.matches("[\\w-]+")) {
      throw new NotFoundException();
    }
    return Answers.page(Templates.page(Manual.page(name)));
  }
}
