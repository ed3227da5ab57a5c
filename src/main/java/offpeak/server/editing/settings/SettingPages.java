package offpeak.server.editing.settings;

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
import java.util.List;
import java.util.stream.Collectors;
import offpeak.model.Parameter;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.editing.Draft;
import offpeak.server.editing.EditForm;
import offpeak.server.editing.EditForms;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.editing.ScenarioView;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A scenario's behaviour, economics and settings, and what can be done to it as a whole. */
@Path("/scenarios")
@Produces(MediaType.TEXT_HTML)
public class SettingPages {
  /** The labels' form sends each label twice: as it was shown, and as it was typed. */
  private static final String SEEN = "seen.";

  @CheckedTemplate(basePath = "editing/settings")
  static class Templates {
    static native TemplateInstance behaviour(
        ScenarioView view, Draft form, List<ParameterInput> parameters);

    static native TemplateInstance economics(
        ScenarioView view, Draft form, List<ParameterInput> parameters);

    static native TemplateInstance settings(
        ScenarioView view, Draft form, Fields seen, boolean mayDelete);
  }

  @Inject Caller caller;
  @Inject RevisionFinder finder;
  @Inject EditForms forms;
  @Inject ScenarioActions actions;

  @GET
  @Path("{id}/behaviour")
  public Response behaviour(long id, UriInfo request) {
    return forms.show(id, request, behaviourForm());
  }

  @POST
  @Path("{id}/behaviour")
  public Response saveBehaviour(long id, Fields posted) {
    return forms.submit(
        id,
        posted,
        behaviourForm(),
        (old, fields) -> SettingFields.changeParameters(Parameter.BEHAVIOUR, old, fields),
        "/behaviour");
  }

  @GET
  @Path("{id}/economics")
  public Response economics(long id, UriInfo request) {
    return forms.show(id, request, economicsForm());
  }

  @POST
  @Path("{id}/economics")
  public Response saveEconomics(long id, Fields request) {
    return forms.submit(
        id,
        request,
        economicsForm(),
        (old, fields) -> SettingFields.changeParameters(Parameter.ECONOMICS, old, fields),
        "/economics");
  }

  @GET
  @Path("{id}/settings")
  public Response settings(long id, UriInfo request) {
    return forms.show(id, request, settingsForm());
  }

  @POST
  @Path("{id}/settings")
  public Response saveSettings(long id, Fields posted) {
    return forms.submit(id, posted, settingsForm(), SettingFields::changeSettings, "/settings");
  }

  @POST
  @Path("{id}/labels")
  public Response label(long id, Fields posted) {
    Fields seen = labels(posted, SEEN);
    Fields changes = labels(posted, "").differingFrom(seen);
    return Forms.submit(
        posted,
        () -> actions.label(id, changes, seen),
        "/scenarios/" + id,
        () -> refused(id, changes));
  }

  @POST
  @Path("{id}/clone")
  public Response copy(long id, @RestQuery @Nullable String revision) {
    return Answers.seeOther("/scenarios/" + actions.copy(id, revision, Fields.NONE).id());
  }

  @POST
  @Path("{id}/archive")
  public Response archive(long id) {
    return Answers.seeOther("/scenarios/" + actions.setArchived(id, true).id());
  }

  @POST
  @Path("{id}/restore")
  public Response restore(long id) {
    return Answers.seeOther("/scenarios/" + actions.setArchived(id, false).id());
  }

  @POST
  @Path("{id}/delete")
  public Response delete(long id) {
    return Forms.submit(
        Fields.NONE, () -> actions.delete(id), "/?archived=true", () -> refused(id, Fields.NONE));
  }

  private static Fields labels(Fields posted, String prefix) {
    return Fields.of(
        Labels.KEYS.stream()
            .filter(key -> posted.has(prefix + key))
            .collect(Collectors.toMap(key -> key, key -> posted.text(prefix + key))));
  }

  private TemplateInstance refused(long id, Fields typed) {
    ScenarioView view = finder.at(id, null);
    return settingsPage(view, new Draft(stored(view).with(typed), List.of()));
  }

  private static EditForm behaviourForm() {
    return new EditForm(
        view -> SettingFields.parameters(Parameter.BEHAVIOUR, view.network()),
        (view, form) ->
            Templates.behaviour(
                view, form, ParameterInput.of(Parameter.BEHAVIOUR, view.network())));
  }

  private static EditForm economicsForm() {
    return new EditForm(
        view -> SettingFields.parameters(Parameter.ECONOMICS, view.network()),
        (view, form) ->
            Templates.economics(
                view, form, ParameterInput.of(Parameter.ECONOMICS, view.network())));
  }

  private EditForm settingsForm() {
    return new EditForm(SettingPages::stored, this::settingsPage);
  }

  private static Fields stored(ScenarioView view) {
    return Labels.of(view.revision().scenario)
        .fields()
        .with(SettingFields.settings(view.network()));
  }

  private TemplateInstance settingsPage(ScenarioView view, Draft form) {
    boolean mayDelete = caller.may(Permission.MANAGE, view.scenario().team());
    return Templates.settings(view, form, stored(view), mayDelete);
  }
}
