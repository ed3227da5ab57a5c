package offpeak.server.run.tariff;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.HashMap;
import java.util.Map;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.RunFrame;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import offpeak.tariff.TariffWords;
import org.jspecify.annotations.Nullable;

/** A run's tariff card, to read, to print and to name its groups. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class TariffPages {
  /** The names as they are stored, or as they were typed. */
  record Naming(Map<String, String> names) {
    public String of(String label) {
      return names.getOrDefault(label, "");
    }
  }

  @CheckedTemplate(basePath = "run/tariff")
  static class Templates {
    static native TemplateInstance card(
        RunFrame frame, CardView view, @Nullable Naming naming, @Nullable String error);
  }

  private final Caller caller;
  private final RunActions actions;
  private final RunTariffs tariffs;

  TariffPages(Caller caller, RunActions actions, RunTariffs tariffs) {
    this.caller = caller;
    this.actions = actions;
    this.tariffs = tariffs;
  }

  @GET
  @Path("{id}/tariff")
  public Response card(long id, UriInfo request) {
    return Answers.page(page(id, request, null, null));
  }

  @POST
  @Path("{id}/tariff")
  public Response name(long id, Fields form, UriInfo request) {
    Map<String, String> typed = new HashMap<>();
    return Forms.submit(
        () -> {
          form.values().keySet().forEach(label -> typed.put(label, form.text(label)));
          tariffs.name(id, new HashMap<>(typed));
        },
        "/runs/%s/tariff?page=%s"
            .formatted(
                id, FieldText.whole(request.getQueryParameters().getFirst("page"), "page", 1)),
        error -> page(id, request, typed, error));
  }

  private TemplateInstance page(
      long id, UriInfo request, @Nullable Map<String, String> typed, @Nullable String error) {
    Run run = actions.findToSee(id);
    TariffWords words = tariffs.words(run);
    Naming naming = mayName(run) ? new Naming(typed == null ? words.names() : typed) : null;
    return Templates.card(RunFrame.of(run, caller), CardView.paged(words, request), naming, error);
  }

  private boolean mayName(Run run) {
    return caller.may(Permission.EDIT, run.teamId) && !run.wasPublished();
  }
}
