package offpeak.server.business;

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
import offpeak.business.BusinessCase;
import offpeak.business.Caveats;
import offpeak.business.Recommendation;
import offpeak.business.Sheet;
import offpeak.business.Upgrades;
import offpeak.model.Settings;
import offpeak.model.Wording;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.FirstSettings;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.run.page.RunFrame;
import offpeak.server.web.Answers;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** A run's business case, and which of its cells need an upgrade. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class BusinessPages {
  @CheckedTemplate(basePath = "business")
  static class Templates {
    static native TemplateInstance page(
        RunFrame frame, @Nullable Sheet sheet, @Nullable String failure);

    static native TemplateInstance upgrades(
        RunFrame frame, UpgradeTable table, List<String> caveats);

    static native TemplateInstance verdict(
        Run run, @Nullable Recommendation advice, boolean pending);

    static native TemplateInstance withoutDays(RunFrame frame, String tab);
  }

  @Inject Caller caller;
  @Inject RunActions actions;
  @Inject Runs runs;
  @Inject BusinessCases cases;

  @GET
  @Path("{id}/case")
  public Response show(long id) {
    Run run = actions.findToSee(id);
    if (!run.succeeded() || !BusinessCases.hasDays(run)) {
      return nothingToShow(run, "business case");
    }
    BusinessCases.State state = cases.request(run);
    BusinessCase ready = state.ready();
    return Answers.page(
        Templates.page(
            RunFrame.of(run, caller), ready == null ? null : new Sheet(ready), state.failure()));
  }

  /** Polled while the trials run; once they have ended, it has htmx load the page again. */
  @GET
  @Path("{id}/case/progress")
  public Response progress(long id) {
    return cases.isWaiting(actions.findToSee(id))
        ? Response.noContent().build()
        : Answers.refresh();
  }

  /** The recommendation alone, for an approver. It asks for itself again while the trials run. */
  @GET
  @Path("{id}/case/verdict")
  public Response verdict(long id) {
    Run run = actions.find(id, Permission.VIEW);
    if (!BusinessCases.hasDays(run)) {
      return Answers.page(Templates.verdict(run, null, false));
    }
    BusinessCases.State state = cases.request(run);
    BusinessCase ready = state.ready();
    return Answers.page(
        Templates.verdict(
            run, ready == null ? null : Recommendation.of(ready), state.failure() == null));
  }

  @GET
  @Path("{id}/upgrades")
  public Response upgrades(long id, UriInfo request) {
    Run run = actions.findToSee(id);
    if (!run.succeeded() || !BusinessCases.hasDays(run)) {
      return nothingToShow(run, "upgrades");
    }
    Upgrades upgrades = cases.upgrades(run);
    return Answers.page(
        Templates.upgrades(
            RunFrame.of(run, caller),
            UpgradeTable.of(upgrades, request),
            Caveats.ofUpgrades(upgrades.network(), run.settings())));
  }

  /** Leads to a run with the same settings that counts only the cells which can be saved. */
  @POST
  @Path("{id}/upgrades/aim")
  public Response aim(long id) {
    Run run = actions.find(id, Permission.EDIT);
    List<String> cells = cases.upgrades(run).worthAimingAt();
    if (cells.isEmpty()) {
      throw Forms.conflict("This run shows no cell whose upgrade discounts could defer.");
    }
    Settings base =
        run.method.usesLadder() ? run.requestedSettings() : FirstSettings.of(run.revision);
    Settings settings = base.withTargetCells(cells);
    RunLabels labels =
        RunLabels.named(
            "Aimed at %s of run %s".formatted(Wording.counted(cells.size(), "cell"), id));
    return Answers.seeOther(
        runs.findIdentical(run.revision, settings)
            .orElseGet(() -> actions.start(run.revision, settings, labels))
            .path());
  }

  private Response nothingToShow(Run run, String tab) {
    return run.succeeded()
        ? Answers.page(Templates.withoutDays(RunFrame.of(run, caller), tab))
        : Answers.seeOther(run.path());
  }
}
