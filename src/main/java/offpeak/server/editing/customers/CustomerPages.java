package offpeak.server.editing.customers;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import java.util.Objects;
import offpeak.server.editing.Addresses;
import offpeak.server.editing.Draft;
import offpeak.server.editing.EditForm;
import offpeak.server.editing.EditForms;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.ScenarioView;
import offpeak.server.scenario.Revisions;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;

/** The list of a scenario's customers, and each one's form. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class CustomerPages {
  private static final String LIST = "/customers";

  @CheckedTemplate(basePath = "editing/customers")
  static class Templates {
    static native TemplateInstance customers(ScenarioView view, CustomerSearch list);

    static native TemplateInstance customer(
        ScenarioView view, Draft form, String id, String date, List<CustomerForm.Priced> priced);
  }

  @Inject RevisionFinder finder;
  @Inject Revisions revisions;
  @Inject EditForms forms;

  @GET
  @Path("{id}/customers")
  public Response list(long id, @BeanParam CustomerSearch.Search search, UriInfo request) {
    ScenarioView view = finder.page(id, request);
    CustomerSearch list = CustomerSearch.of(revisions.load(view.revision()), search, request);
    return Answers.page(Templates.customers(view, list));
  }

  @GET
  @Path("{id}/customers/entry")
  public Response show(long id, @BeanParam RowName row, UriInfo request) {
    return forms.show(id, request, form(row));
  }

  @POST
  @Path("{id}/customers/entry")
  public Response save(long id, @BeanParam RowName row, Fields posted) {
    String next = Addresses.with(LIST, "q", posted.text("id").strip());
    return forms.submit(
        id, posted, form(row), (old, typed) -> CustomerForm.save(old, row, typed), next);
  }

  @POST
  @Path("{id}/customers/remove")
  public Response remove(long id, @BeanParam RowName row, Fields posted) {
    return forms.submit(id, posted, form(row), (old, typed) -> row.removeFrom(old), LIST);
  }

  private EditForm form(RowName row) {
    return new EditForm(
        view -> CustomerForm.fields(revisions.load(view.revision()), row),
        (view, form) ->
            Templates.customer(
                view,
                form,
                Objects.toString(row.id(), ""),
                Objects.toString(row.date(), ""),
                CustomerForm.priced(view.network())));
  }
}
