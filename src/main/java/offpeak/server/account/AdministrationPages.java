package offpeak.server.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Everyone's accounts and all teams, for administrators. */
@Path("/admin")
@Produces(MediaType.TEXT_HTML)
public class AdministrationPages {
  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance administration(
        List<Administration.Person> people,
        Administration.@Nullable ResetLink link,
        @Nullable String error);
  }

  private final Administration administration;

  AdministrationPages(Administration administration) {
    this.administration = administration;
  }

  @GET
  public Response show() {
    return Answers.page(Templates.administration(administration.people(), null, null));
  }

  @POST
  @Path("accounts/{id}/reset")
  public Response resetLink(@RestPath long id) {
    Administration.ResetLink link = administration.resetLink(id);
    return Answers.page(Templates.administration(administration.people(), link, null));
  }

  @POST
  @Path("accounts/{id}/rights")
  public Response setRights(@RestPath long id, Fields form) {
    return Forms.submit(
        () -> administration.setAdministrator(id, form.flag("administrator")),
        "/admin",
        this::refused);
  }

  @POST
  @Path("accounts/{id}/remove")
  public Response remove(@RestPath long id) {
    return Forms.submit(() -> administration.remove(id), "/admin", this::refused);
  }

  private TemplateInstance refused(String error) {
    return Templates.administration(administration.people(), null, error);
  }
}
