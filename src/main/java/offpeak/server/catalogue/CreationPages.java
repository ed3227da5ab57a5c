package offpeak.server.catalogue;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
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
import offpeak.server.web.FormWithFile;
import offpeak.server.web.Forms;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** The forms for a new scenario. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class CreationPages {
  @CheckedTemplate(basePath = "catalogue")
  static class Templates {
    static native TemplateInstance generate(Fields form);

    static native TemplateInstance upload();

    static native TemplateInstance blank(Fields form);
  }

  @Inject Caller caller;
  @Inject Creation creation;

  @GET
  @Path("new")
  public Response generateForm() {
    return show(Templates.generate(Creation.USUAL_CITY.and("dates", "2026-03-02..2026-03-15")));
  }

  @POST
  @Path("new")
  public Response generate(Fields form) {
    return create(form, creation::generate, () -> Templates.generate(form));
  }

  @GET
  @Path("upload")
  public Response uploadForm() {
    return show(Templates.upload());
  }

  @POST
  @Path("upload")
  @Operation(hidden = true)
  public Response upload(FormWithFile form) {

    return create(form.fields(), typed -> creation.upload(typed, form.file()), Templates::upload);
  }

  @GET
  @Path("blank")
  public Response blankForm() {
    return show(Templates.blank(Creation.USUAL_BLANK));
  }

  @POST
  @Path("blank")
  public Response blank(Fields form) {
    return create(form, creation::blank, () -> Templates.blank(form));
  }

  private Response show(TemplateInstance form) {
    caller.team(Permission.EDIT);
    return Answers.page(form);
  }

  private static Response create(
      Fields form, Function<Fields, StoredScenario> making, Supplier<TemplateInstance> again) {
    return Forms.submit(form, () -> Answers.seeOther(making.apply(form).path()), again);
  }
}
