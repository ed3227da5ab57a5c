package offpeak.server.editing.network;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import offpeak.model.Application;
import offpeak.model.Contract;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's contracts and applications. */
@Path("/api/scenarios")
@Tag(name = "Editing")
public class TariffApi {
  /** With {@code keepResponse}, a percentage off a new price moves people as it did off the old. */
  public record ApplicationChange(
      String id, boolean realtime, @Nullable Double listPrice, boolean keepResponse) {}

  @Inject RevisionFinder finder;
  @Inject Saves saves;

  @GET
  @Path("{id}/contracts")
  @Operation(summary = "The contracts")
  public List<Contract> contracts(long id, @RestQuery @Nullable String revision) {
    return finder.network(id, revision).contracts();
  }

  @POST
  @Path("{id}/contracts")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Add a contract")
  public Saves.Saved addContract(
      long id, @RestQuery @Nullable String base, @RequestBodySchema(Contract.class) Fields body) {
    return saves.save(id, base, old -> EntryKind.CONTRACT.save(old, null, body));
  }

  @PATCH
  @Path("{id}/contracts")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change a contract; the keys that are left out stay as they are")
  public Saves.Saved changeContract(
      long id,
      @RestQuery @Nullable String contract,
      @RestQuery @Nullable String base,
      @RequestBodySchema(Contract.class) Fields body) {
    return saves.save(
        id,
        base,
        old -> EntryKind.CONTRACT.save(old, RevisionFinder.named(contract, "contract"), body));
  }

  @DELETE
  @Path("{id}/contracts")
  @Operation(summary = "Remove a contract; heir names the one that takes its users")
  public Saves.Saved removeContract(
      long id,
      @RestQuery @Nullable String contract,
      @RestQuery @Nullable String heir,
      @RestQuery @Nullable String base) {
    return saves.save(id, base, old -> EntryKind.CONTRACT.remove(old, contract, heir));
  }

  @GET
  @Path("{id}/applications")
  @Operation(summary = "The applications")
  public List<Application> applications(long id, @RestQuery @Nullable String revision) {
    return finder.network(id, revision).applications();
  }

  @POST
  @Path("{id}/applications")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Add an application")
  public Saves.Saved addApplication(
      long id,
      @RestQuery @Nullable String base,
      @RequestBodySchema(Application.class) Fields body) {
    return saves.save(id, base, old -> EntryKind.APPLICATION.save(old, null, body));
  }

  @PATCH
  @Path("{id}/applications")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change an application; the keys that are left out stay as they are")
  public Saves.Saved changeApplication(
      long id,
      @RestQuery @Nullable String application,
      @RestQuery @Nullable String base,
      @RequestBodySchema(ApplicationChange.class) Fields body) {
    return saves.save(
        id,
        base,
        old ->
            EntryKind.APPLICATION.save(
                old, RevisionFinder.named(application, "application"), body));
  }

  @DELETE
  @Path("{id}/applications")
  @Operation(summary = "Remove an application; heir names the one that takes its users")
  public Saves.Saved removeApplication(
      long id,
      @RestQuery @Nullable String application,
      @RestQuery @Nullable String heir,
      @RestQuery @Nullable String base) {
    return saves.save(id, base, old -> EntryKind.APPLICATION.remove(old, application, heir));
  }
}
