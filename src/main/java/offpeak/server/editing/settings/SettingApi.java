package offpeak.server.editing.settings;

import jakarta.inject.Inject;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.core.MediaType;
import offpeak.model.Behaviour;
import offpeak.model.Economics;
import offpeak.model.Parameter;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.Saves;
import offpeak.server.scenario.Revision;
import offpeak.server.web.Fields;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBodySchema;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** What holds for a whole scenario. */
@Path("/api/scenarios")
@Tag(name = "Editing")
public class SettingApi {
  public record ScenarioSettings(String timezone, String currency, String objective) {}

  /** With {@code moveSlots}, loads keep their instants in a new zone, and not their clock times. */
  public record SettingsChange(
      String timezone, String currency, String objective, boolean moveSlots) {}

  @Inject RevisionFinder finder;
  @Inject Saves saves;

  @GET
  @Path("{id}/behaviour")
  @Operation(summary = "How real people are assumed to differ from their description")
  public Behaviour behaviour(long id, @RestQuery @Nullable String revision) {
    return finder.revision(id, revision).behaviour();
  }

  @PATCH
  @Path("{id}/behaviour")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change the behaviour; the keys that are left out stay as they are")
  public Saves.Saved changeBehaviour(
      long id, @RestQuery @Nullable String base, @RequestBodySchema(Behaviour.class) Fields body) {
    return saves.save(
        id, base, old -> SettingFields.changeParameters(Parameter.BEHAVIOUR, old, body));
  }

  @GET
  @Path("{id}/economics")
  @Operation(summary = "What relief and capacity are worth; an amount that was not given is null")
  public Economics economics(long id, @RestQuery @Nullable String revision) {
    return finder.revision(id, revision).economics();
  }

  @PATCH
  @Path("{id}/economics")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(summary = "Change the economics; null clears an amount, and what is left out stays")
  public Saves.Saved changeEconomics(
      long id, @RestQuery @Nullable String base, @RequestBodySchema(Economics.class) Fields body) {
    return saves.save(
        id, base, old -> SettingFields.changeParameters(Parameter.ECONOMICS, old, body));
  }

  @GET
  @Path("{id}/settings")
  @Operation(summary = "The time zone, currency and objective")
  public ScenarioSettings settings(long id, @RestQuery @Nullable String revision) {
    Revision shown = finder.revision(id, revision);
    return new ScenarioSettings(shown.timezone, shown.currency, shown.objective.id());
  }

  @PATCH
  @Path("{id}/settings")
  @Consumes(MediaType.APPLICATION_JSON)
  @Operation(
      summary =
          "Change the time zone, currency or objective; move_slots moves the loads to the new clocks")
  public Saves.Saved changeSettings(
      long id,
      @RestQuery @Nullable String base,
      @RequestBodySchema(SettingsChange.class) Fields body) {
    return saves.save(id, base, old -> SettingFields.changeSettings(old, body));
  }
}
