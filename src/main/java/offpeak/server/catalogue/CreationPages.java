package offpeak.server.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.function.Function;
import java.util.function.Supplier;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.multipart.FileUpload;
import org.jspecify.annotations.Nullable;

/** The forms for a new scenario. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class CreationPages {
  @CheckedTemplate(basePath = "catalogue")
  static class Templates {
    static native TemplateInstance generate(Fields form, @Nullable String error);

    static native TemplateInstance upload(Fields form, @Nullable String error);

    static native TemplateInstance blank(Fields form, @Nullable String error);
  }

  private final Caller caller;
  private final Creation creation;

  CreationPages(Caller caller, Creation creation) {
    this.caller = caller;
    this.creation = creation;
  }

  @GET
  @Path("new")
  public Response generateForm() {
    return show(
        Templates.generate(Creation.USUAL_CITY.and("dates", "2026-03-02..2026-03-15"), null));
  }

  @POST
  @Path("new")
  public Response generate(Fields form) {
    return create(() -> creation.generate(form), error -> Templates.generate(form, error));
  }

  @GET
  @Path("upload")
  public Response uploadForm() {
    return show(Templates.upload(Fields.NONE, null));
  }

  @POST
  @Path("upload")
  public Response upload(@RestForm @Nullable String name, @RestForm @Nullable FileUpload file) {
    Fields form = Fields.NONE.and("name", name);
    return create(() -> creation.upload(form, file), error -> Templates.upload(form, error));
  }

  @GET
  @Path("blank")
  public Response blankForm() {
    return show(Templates.blank(Creation.USUAL_BLANK, null));
  }

  @POST
  @Path("blank")
  public Response blank(Fields form) {
    return create(() -> creation.blank(form), error -> Templates.blank(form, error));
  }

  private Response show(TemplateInstance form) {
    caller.team(Permission.EDIT);
    return Answers.page(form);
  }

  private static Response create(
      Supplier<StoredScenario> making, Function<String, TemplateInstance> again) {
    return Forms.submit(() -> Answers.seeOther(making.get().path()), again);
  }
}
