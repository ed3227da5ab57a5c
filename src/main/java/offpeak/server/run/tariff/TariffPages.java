package offpeak.server.run.tariff;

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
import java.util.Map;
import java.util.stream.Collectors;
import offpeak.server.access.Caller;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.RunFrame;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import offpeak.server.web.Paging;
import offpeak.tariff.TariffWords;

/** A run's tariff card, to read, to print and to name its groups. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class TariffPages {

  @CheckedTemplate(basePath = "run/tariff")
  static class Templates {
    static native TemplateInstance card(
        RunFrame frame, CardView view, Map<String, String> names, boolean mayName);
  }

  @Inject Caller caller;
  @Inject RunActions actions;
  @Inject RunTariffs tariffs;

  @GET
  @Path("{id}/tariff")
  public Response card(long id, UriInfo request) {
    return Answers.page(page(id, request));
  }

  @POST
  @Path("{id}/tariff")
  public Response name(long id, Fields form, UriInfo request) {
    return Forms.submit(
        form,
        () ->
            tariffs.name(
                id,
                form.values().keySet().stream()
                    .collect(Collectors.toMap(label -> label, form::text))),
        "/runs/%s/tariff?page=%s".formatted(id, Paging.asked(request)),
        () -> page(id, request));
  }

  private TemplateInstance page(long id, UriInfo request) {
    Run run = actions.findToSee(id);
    TariffWords words = tariffs.words(run);
    RunFrame frame = RunFrame.of(run, caller);
    return Templates.card(
        frame,
        CardView.paged(words, request),
        words.names(),
        frame.mayEdit() && !run.wasPublished());
  }
}
