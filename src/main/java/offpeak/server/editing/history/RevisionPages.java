package offpeak.server.editing.history;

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
import offpeak.server.editing.Draft;
import offpeak.server.editing.EditForm;
import offpeak.server.editing.EditForms;
import offpeak.server.editing.RevisionChanges;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's history. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class RevisionPages {
  @CheckedTemplate(basePath = "editing/history")
  static class Templates {
    static native TemplateInstance revisions(ScenarioView view, Draft form, History history);

    static native TemplateInstance differences(ScenarioView view, RevisionChanges between);
  }

  @Inject RevisionFinder finder;
  @Inject EditForms forms;
  @Inject Saves saves;

  @GET
  @Path("{id}/revisions")
  public Response list(long id, UriInfo request) {
    return forms.show(id, request, form(request));
  }

  @POST
  @Path("{id}/revisions")
  public Response bringBack(long id, UriInfo request, Fields posted) {
    return forms.answer(
        id,
        posted,
        form(request),
        base -> saves.bringBack(id, base, posted.integer("number")),
        "/revisions");
  }

  @GET
  @Path("{id}/differences")
  public Response differences(
      long id, @RestQuery @Nullable String from, @RestQuery @Nullable String to) {
    return Answers.page(Templates.differences(finder.at(id, null), finder.changes(id, from, to)));
  }

  private static EditForm form(UriInfo request) {
    return new EditForm(
        view -> Fields.NONE,
        (view, form) ->
            Templates.revisions(view, form, History.of(view.revision().scenario, request)));
  }
}
