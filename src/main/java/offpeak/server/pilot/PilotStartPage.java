package offpeak.server.pilot;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.model.IdIndex;
import offpeak.model.Pilot;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotRequest;
import offpeak.pilot.PilotWords;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.RunFrame;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** A run's pilots, and the form that plans another. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class PilotStartPage {
  /** A pilot with where it stands, in a sentence. */
  record Line(StoredPilot pilot, String standing) {}

  @CheckedTemplate(basePath = "pilot")
  static class Templates {
    static native TemplateInstance start(
        RunFrame frame,
        List<Line> lines,
        @Nullable String objection,
        boolean lacksDates,
        Fields form);
  }

  @Inject Caller caller;
  @Inject RunActions runs;
  @Inject Results results;
  @Inject Pilots pilots;

  /** A pilot's own run leads to that pilot. */
  @GET
  @Path("{id}/pilot")
  public Response show(long id) {
    Run run = runs.find(id, Permission.VIEW);
    return StoredPilot.owning(run)
        .map(pilot -> Answers.seeOther(pilot.path()))
        .orElseGet(
            () -> Answers.page(page(run, Fields.NONE.and("length", PilotRequest.USUAL_LENGTH))));
  }

  @POST
  @Path("{id}/pilot")
  public Response plan(long id, Fields form) {
    Run run = runs.find(id, Permission.EDIT);
    IdIndex cells = results.network(run).cellIndex();
    return Forms.submit(
        form,
        () -> Answers.seeOther(pilots.plan(run, PilotBodies.ofForm(form, cells)).path()),
        () -> page(run, form));
  }

  private TemplateInstance page(Run run, Fields form) {
    List<Line> lines = pilots.of(run).stream().map(it -> new Line(it, standing(it))).toList();
    return Templates.start(
        RunFrame.of(run, caller), lines, objection(run), run.revision.dates.size() < 2, form);
  }

  private static @Nullable String objection(Run run) {
    if (!run.succeeded()) {
      return "Only a run that has succeeded has a schedule to try.";
    }
    if (run.revision.dates.size() < 2) {
      return "A pilot is compared with the dates before it, so its scenario needs at least two dates. Two weeks are better.";
    }
    return run.summary().discounts() == 0
        ? "This run gives no discount, so there is nothing to try."
        : null;
  }

  private static String standing(StoredPilot pilot) {
    Measurement measured = pilot.measurement();
    if (measured != null) {
      return PilotWords.verdict(measured);
    }
    Pilot plan = pilot.plan();
    if (plan == null) {
      return "Its cells have not been chosen.";
    }
    return plan.outlook() == null
        ? "Not measured yet."
        : "Not measured yet. " + PilotWords.verdict(plan.outlook());
  }
}
