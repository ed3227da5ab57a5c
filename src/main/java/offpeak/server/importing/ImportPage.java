package offpeak.server.importing;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The wizard. Its script does the work, through {@link ImportApi}. */
@Path("/imports")
@Produces(MediaType.TEXT_HTML)
public class ImportPage {
  @CheckedTemplate(basePath = "importing")
  static class Templates {
    static native TemplateInstance wizard(long team);
  }

  private final Caller caller;

  ImportPage(Caller caller) {
    this.caller = caller;
  }

  @GET
  @Path("new")
  public Response show(@RestQuery @Nullable String scenario) {
    if (scenario != null) {
      return Answers.seeOther("/scenarios/" + FieldText.whole(scenario, "scenario") + "/tables");
    }
    return Answers.page(Templates.wizard(caller.team(Permission.EDIT)));
  }
}
