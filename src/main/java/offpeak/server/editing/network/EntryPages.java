package offpeak.server.editing.network;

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
import java.util.Objects;
import offpeak.model.Keyword;
import offpeak.server.editing.Draft;
import offpeak.server.editing.EditForm;
import offpeak.server.editing.EditForms;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Fields;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The forms that add, change and remove one cell, contract or application. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class EntryPages {
  @CheckedTemplate(basePath = "editing/network")
  static class Templates {
    static native TemplateInstance cell(ScenarioView view, Draft form, String id, boolean exists);

    static native TemplateInstance contract(ScenarioView view, Draft form, String id);

    static native TemplateInstance application(ScenarioView view, Draft form, String id);
  }

  /** The entry that an address such as {@code /cells/entry?cell=A} is about. */
  private record Target(EntryKind kind, @Nullable String id) {
    Target {
      id = id == null || id.isEmpty() ? null : id;
    }

    String list() {
      return "/" + Keyword.idOf(kind) + "s";
    }

    EditForm form() {
      return new EditForm(view -> kind.fields(view.network(), id), this::page);
    }

    private TemplateInstance page(ScenarioView view, Draft form) {
      String name = Objects.toString(id, "");
      return switch (kind) {
        case CELL -> Templates.cell(view, form, name, view.network().cellIndex().find(name) >= 0);
        case CONTRACT -> Templates.contract(view, form, name);
        case APPLICATION -> Templates.application(view, form, name);
      };
    }
  }

  @Inject EditForms forms;

  @GET
  @Path("{id}/cells/entry")
  public Response showCell(long id, @RestQuery @Nullable String cell, UriInfo request) {
    return forms.show(id, request, new Target(EntryKind.CELL, cell).form());
  }

  @POST
  @Path("{id}/cells/entry")
  public Response saveCell(long id, @RestQuery @Nullable String cell, Fields form) {
    return save(id, new Target(EntryKind.CELL, cell), form);
  }

  @POST
  @Path("{id}/cells/remove")
  public Response removeCell(long id, @RestQuery @Nullable String cell, Fields form) {
    return remove(id, new Target(EntryKind.CELL, cell), form);
  }

  @GET
  @Path("{id}/contracts/entry")
  public Response showContract(long id, @RestQuery @Nullable String contract, UriInfo request) {
    return forms.show(id, request, new Target(EntryKind.CONTRACT, contract).form());
  }

  @POST
  @Path("{id}/contracts/entry")
  public Response saveContract(long id, @RestQuery @Nullable String contract, Fields form) {
    return save(id, new Target(EntryKind.CONTRACT, contract), form);
  }

  @POST
  @Path("{id}/contracts/remove")
  public Response removeContract(long id, @RestQuery @Nullable String contract, Fields form) {
    return remove(id, new Target(EntryKind.CONTRACT, contract), form);
  }

  @GET
  @Path("{id}/applications/entry")
  public Response showApplication(
      long id, @RestQuery @Nullable String application, UriInfo request) {
    return forms.show(id, request, new Target(EntryKind.APPLICATION, application).form());
  }

  @POST
  @Path("{id}/applications/entry")
  public Response saveApplication(long id, @RestQuery @Nullable String application, Fields form) {
    return save(id, new Target(EntryKind.APPLICATION, application), form);
  }

  @POST
  @Path("{id}/applications/remove")
  public Response removeApplication(long id, @RestQuery @Nullable String application, Fields form) {
    return remove(id, new Target(EntryKind.APPLICATION, application), form);
  }

  private Response save(long id, Target target, Fields posted) {
    return forms.submit(
        id,
        posted,
        target.form(),
        (old, typed) -> target.kind.save(old, target.id, typed),
        target.list());
  }

  private Response remove(long id, Target target, Fields posted) {
    return forms.submit(
        id,
        posted,
        target.form(),
        (old, typed) -> target.kind.remove(old, target.id, typed.text("heir")),
        target.list());
  }
}
