package offpeak.server.activity;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import offpeak.server.web.Answers;

/** The team's feed and its audit log. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class ActivityPages {
  @CheckedTemplate(basePath = "activity")
  static class Templates {
    static native TemplateInstance feed(Log.Page log);

    static native TemplateInstance audit(
        Log.Page log, AuditQuery query, List<Topic> topics, String download);
  }

  @Inject Logs logs;

  @GET
  @Path("activity")
  public Response feed(UriInfo request) {
    return Answers.page(Templates.feed(logs.feed().page(request)));
  }

  @GET
  @Path("audit")
  public Response audit(@BeanParam AuditQuery query, UriInfo request) {
    String download =
        "/api/audit/csv?" + Objects.requireNonNullElse(request.getRequestUri().getRawQuery(), "");
    return Answers.page(
        Templates.audit(logs.audit(query).page(request), query, List.of(Topic.values()), download));
  }
}
