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
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import offpeak.model.Pilot;
import offpeak.model.Pilot.Outlook;
import offpeak.pilot.Measurement;
import offpeak.pilot.PilotWords;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.MeasuredBehaviour;
import offpeak.server.scenario.Revision;
import offpeak.server.study.ScenarioChoice;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** One pilot's page: its plan, its measurement, and the step that comes next. */
@Path("/pilots")
@Produces(MediaType.TEXT_HTML)
public class PilotPages {
  /** What the page says of a plan. */
  record Prospect(
      Outlook outlook, String verdict, List<String> advice, String expected, String detectable) {
    static Prospect of(Outlook outlook) {
      return new Prospect(
          outlook,
          PilotWords.verdict(outlook),
          PilotWords.advice(outlook),
          PilotWords.signed(outlook.expectedEffect()),
          PilotWords.share(outlook.detectableEffect()));
    }
  }

  /**
   * Where the pilot stands.
   *
   * @param published the dates that it was approved for, in words; empty if there are none
   * @param adopted the number of the revision that took its values
   */
  record Stage(
      boolean mayEdit, @Nullable PilotJob job, String published, @Nullable Integer adopted) {
    public boolean busy() {
      return job != null && !job.status.ended();
    }
  }

  @CheckedTemplate(basePath = "pilot")
  static class Templates {
    static native TemplateInstance pilot(
        StoredPilot pilot,
        Stage stage,
        @Nullable Pilot plan,
        @Nullable Prospect prospect,
        @Nullable PilotFindings findings,
        List<ScenarioChoice> scenarios,
        Fields form);

    static native TemplateInstance progress(StoredPilot pilot, PilotJob job);
  }

  @Inject Caller caller;
  @Inject Pilots pilots;
  @Inject MeasuredBehaviour measured;

  /** The import comes back here with the new scenario's id. */
  @GET
  @Path("{id}")
  public Response show(long id, @RestQuery @Nullable String imported) {
    return Answers.page(page(id, Fields.NONE.and("scenario", FieldText.text(imported))));
  }

  /** The part of the page that polls. */
  @GET
  @Path("{id}/progress")
  public Response progress(long id) {
    StoredPilot pilot = pilots.find(id, Permission.VIEW);
    return PilotJob.latestOf(pilot)
        .filter(job -> !job.status.ended() || !pilot.run.status.ended())
        .map(job -> Answers.page(Templates.progress(pilot, job)))
        .orElseGet(Answers::refresh);
  }

  @POST
  @Path("{id}/measure")
  public Response measure(long id, Fields form) {
    return submit(id, form, () -> pilots.measure(id, form));
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(long id) {
    return submit(id, Fields.NONE, () -> pilots.cancel(id));
  }

  @POST
  @Path("{id}/revision")
  public Response adopt(long id) {
    return submit(id, Fields.NONE, () -> pilots.adopt(id));
  }

  @POST
  @Path("{id}/delete")
  public Response delete(long id) {
    return Forms.submit(
        Fields.NONE,
        () -> {
          StoredPilot gone = pilots.delete(id);
          return Answers.seeOther(
              "/runs/%s/pilot"
                  .formatted(Objects.requireNonNullElse(gone.sourceRunId, gone.run.id)));
        },
        () -> page(id, Fields.NONE));
  }

  private Response submit(long id, Fields form, Runnable action) {
    return Forms.submit(form, action, "/pilots/" + id, () -> page(id, form));
  }

  private TemplateInstance page(long id, Fields form) {
    StoredPilot pilot = pilots.find(id, Permission.VIEW);
    Pilot plan = pilot.plan();
    Measurement measurement = pilot.measurement();
    List<LocalDate> dates = pilot.publishedDates();
    Stage stage =
        new Stage(
            caller.may(Permission.EDIT, pilot.teamId),
            PilotJob.latestOf(pilot).orElse(null),
            dates.isEmpty() ? "" : dates.get(0) + " to " + dates.get(dates.size() - 1),
            measurement == null ? null : adopted(pilot, measurement));
    return Templates.pilot(
        pilot,
        stage,
        plan,
        plan == null || plan.outlook() == null ? null : Prospect.of(plan.outlook()),
        measurement == null ? null : PilotFindings.of(measurement, pilot.run.behaviour()),
        ScenarioChoice.withDates(pilot.teamId),
        form);
  }

  /** The scenario's latest revision, if it holds all that this measurement tells. */
  private @Nullable Integer adopted(StoredPilot pilot, Measurement measurement) {
    Revision latest = pilot.run.scenario().current;
    long held =
        measured.of(latest).stream()
            .filter(it -> measurement.told().containsKey(it.parameter()))
            .filter(
                it ->
                    Objects.requireNonNull(measurement.told().get(it.parameter()))
                            .rounded()
                            .estimate()
                        == it.value().estimate())
            .count();
    return held > 0 && held == measurement.told().size() ? latest.number : null;
  }
}
