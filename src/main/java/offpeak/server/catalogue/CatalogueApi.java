package offpeak.server.catalogue;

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
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.editing.settings.ScenarioActions;
import offpeak.server.scenario.ScenarioJson;
import offpeak.server.web.Fields;
import offpeak.server.web.Paging;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Lists, makes and labels scenarios. */
@Path("/api/scenarios")
@Tag(name = "Scenarios")
public class CatalogueApi {
  record Generation(
      String name,
      int cells,
      int customers,
      long seed,
      String dates,
      double premiumShare,
      boolean graded,
      double demandFactor,
      double capacityFactor) {}

  record BlankScenario(String name, int slots, int slotMinutes, String timezone, String currency) {}

  record SeenLabels(String name, String description, @Nullable List<String> tags) {}

  record Relabelling(
      String name, String description, @Nullable List<String> tags, SeenLabels seen) {}

  record Copying(String name) {}

  public record ScenarioList(List<ScenarioJson> scenarios, int page, long pages, long total) {}

  @Inject Caller caller;
  @Inject Catalogue catalogue;
  @Inject Creation creation;
  @Inject ScenarioActions actions;

  @GET
  @Operation(
      summary = "The team's scenarios, 25 a page",
      description =
          "Each word of q must be in the name, the description or a tag. sort is changed (default),"
              + " created, name, cells, customers or overload.")
  public ScenarioList list(@BeanParam Catalogue.Search search, UriInfo request) {
    long team = caller.team(Permission.VIEW);
    Catalogue.Found found = catalogue.find(team, search, request);
    Paging paging = found.paging();
    return new ScenarioList(found.scenarios(), paging.page(), paging.pages(), paging.total());
  }

  @POST
  @Path("generated")
  @ResponseStatus(201)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Generate a city; every key is optional")
  public ScenarioJson generate(@RequestBodySchema(Generation.class) Fields body) {
    return ScenarioJson.of(creation.generate(body));
  }

  @POST
  @Path("blank")
  @ResponseStatus(201)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Start a scenario from nothing; every key is optional")
  public ScenarioJson blank(@RequestBodySchema(BlankScenario.class) Fields body) {
    return ScenarioJson.of(creation.blank(body));
  }

  @PATCH
  @Path("{id}")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary = "Change a scenario's name, description or tags",
      description =
          "The optional object seen holds labels as you last read them. If one that you change has"
              + " been changed since, the answer is 409.")
  public ScenarioJson label(long id, @RequestBodySchema(Relabelling.class) Fields body) {
    return actions.label(id, body.without("seen"), body.object("seen"));
  }

  @POST
  @Path("{id}/clone")
  @ResponseStatus(201)
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Make a new scenario from the latest revision, or from the one asked for")
  public ScenarioJson copy(
      long id,
      @RestQuery @Nullable String revision,
      @RequestBodySchema(Copying.class) Fields body) {
    return actions.copy(id, revision, body);
  }

  @POST
  @Path("{id}/archive")
  @Operation(summary = "Take a scenario off the list, and close it to changes")
  public ScenarioJson archive(long id) {
    return actions.setArchived(id, true);
  }

  @POST
  @Path("{id}/restore")
  @Operation(summary = "Put an archived scenario back in use")
  public ScenarioJson restore(long id) {
    return actions.setArchived(id, false);
  }

  @DELETE
  @Path("{id}")
  @Operation(summary = "Delete an archived scenario with its revisions and runs, for good")
  public void delete(long id) {
    actions.delete(id);
  }
}
