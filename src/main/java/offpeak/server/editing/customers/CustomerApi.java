package offpeak.server.editing.customers;

import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.model.Customer;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.web.Fields;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's customers, each as a scenario file has it. */
@Path("/api/scenarios")
@Tag(name = "Editing")
public class CustomerApi {
  public record CustomerPage(List<Customer> customers, int page, long pages, long total) {}

  @Inject RevisionFinder finder;
  @Inject Saves saves;

  @GET
  @Path("{id}/customers")
  @Operation(
      summary = "The customers, 50 a page",
      description =
          "q is a part of the id, cell one that the customer visits, and date one on which the row holds.")
  public CustomerPage list(
      long id,
      @RestQuery @Nullable String revision,
      @BeanParam CustomerSearch.Search search,
      UriInfo request) {
    CustomerSearch list = CustomerSearch.of(finder.content(id, revision), search, request);
    Paging paging = list.paging();
    return new CustomerPage(list.customers(), paging.page(), paging.pages(), paging.total());
  }

  @GET
  @Path("{id}/customers/entry")
  @Operation(summary = "One customer")
  public Customer get(long id, @RestQuery @Nullable String revision, @BeanParam RowName row) {
    return CustomerFields.find(finder.content(id, revision), row.required());
  }

  @POST
  @Path("{id}/customers")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Add a customer")
  public Saves.Saved add(
      long id, @RestQuery @Nullable String base, @RequestBodySchema(Customer.class) Fields body) {
    return saves.save(id, base, old -> CustomerFields.save(old, RowName.NEW, body));
  }

  @PATCH
  @Path("{id}/customers")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change a customer; the keys that are left out stay as they are")
  public Saves.Saved change(
      long id,
      @BeanParam RowName row,
      @RestQuery @Nullable String base,
      @RequestBodySchema(Customer.class) Fields body) {
    return saves.save(id, base, old -> CustomerFields.save(old, row.required(), body));
  }

  @DELETE
  @Path("{id}/customers")
  @Operation(summary = "Remove a customer")
  public Saves.Saved remove(long id, @BeanParam RowName row, @RestQuery @Nullable String base) {
    return saves.save(id, base, old -> row.removeFrom(old));
  }
}
