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
import offpeak.server.congestion.Congestion;
import offpeak.server.congestion.Congestions;
import offpeak.server.editing.Draft;
import offpeak.server.editing.EditForm;
import offpeak.server.editing.EditForms;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;

/** The lists of a scenario's cells, contracts and applications. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class ListPages {
  @CheckedTemplate(basePath = "editing/network")
  static class Templates {
    static native TemplateInstance cells(
        ScenarioView view, Draft form, CellSearch list, Congestion.Totals totals);

    static native TemplateInstance contracts(ScenarioView view);

    static native TemplateInstance applications(ScenarioView view);
  }

  @Inject RevisionFinder finder;
  @Inject EditForms forms;
  @Inject Congestions congestions;

  @GET
  @Path("{id}/cells")
  public Response cells(long id, UriInfo request) {
    return forms.show(id, request, cellForm(request));
  }

  @POST
  @Path("{id}/cells")
  public Response adjust(long id, UriInfo request, Fields form) {
    Fields query = Fields.of(request);
    String next = CellSearch.address(query.text("q"), query.text("sort"));
    return forms.submit(id, form, cellForm(request), ManyCells::adjust, next);
  }

  @GET
  @Path("{id}/contracts")
  public Response contracts(long id, UriInfo request) {
    return Answers.page(Templates.contracts(finder.page(id, request)));
  }

  @GET
  @Path("{id}/applications")
  public Response applications(long id, UriInfo request) {
    return Answers.page(Templates.applications(finder.page(id, request)));
  }

  private EditForm cellForm(UriInfo request) {
    Fields query = Fields.of(request);
    return new EditForm(
        view -> Fields.NONE.and("scope", query.isBlank("q") ? "all" : "matching"),
        (view, form) -> {
          Congestion congestion = congestions.of(view.revision());
          CellSearch list = CellSearch.of(congestion, query.text("q"), query.text("sort"), request);
          return Templates.cells(view, form, list, congestion.totals());
        });
  }
}
