package offpeak.server.account;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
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
        List<Administration.Person> people, Administration.@Nullable ResetLink link);
  }

  @Inject Administration administration;

  @GET
  public Response show() {
    return Answers.page(page(null));
  }

  @POST
  @Path("accounts/{id}/reset")
  public Response resetLink(@RestPath long id) {

    return Answers.page(page(administration.resetLink(id)));
  }

  @POST
  @Path("accounts/{id}/rights")
  public Response setRights(@RestPath long id, Fields form) {
    return Forms.submit(
        form,
        () -> administration.setAdministrator(id, form.flag("administrator")),
        "/admin",
        () -> page(null));
  }

  @POST
  @Path("accounts/{id}/remove")
  public Response remove(@RestPath long id) {
    return Forms.submit(Fields.NONE, () -> administration.remove(id), "/admin", () -> page(null));
  }

  private TemplateInstance page(Administration.@Nullable ResetLink link) {
    return Templates.administration(administration.people(), link);
  }
}
