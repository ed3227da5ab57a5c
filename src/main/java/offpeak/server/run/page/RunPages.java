package offpeak.server.run.page;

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
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunLabels;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** A run's page, from the queue to its result, and the forms on it. */
@Path("/runs")
@Produces(MediaType.TEXT_HTML)
public class RunPages {
  /** The form for the name and note. */
  record Notes(String name, String note, boolean editable) {}

  @CheckedTemplate(basePath = "run/page")
  static class Templates {
    static native TemplateInstance run(
        RunFrame frame,
        String part,
        Notes notes,
        List<SettingLine> settings,
        @Nullable Progress progress,
        @Nullable RunFindings outcome,
        @Nullable String failure);

    static native TemplateInstance progress(Progress progress);
  }

  @Inject Caller caller;
  @Inject RunActions actions;
  @Inject Results results;

  @GET
  @Path("{id}")
  public Response show(long id, UriInfo request) {
    Run run = actions.findToSee(id);
    return Answers.page(page(run, RunPart.of(Fields.of(request))));
  }

  /** The part of the page that polls. Once the run has ended, it has htmx load the page again. */
  @GET
  @Path("{id}/progress")
  public Response progress(long id) {
    Run run = actions.findToSee(id);
    return run.status.ended()
        ? Answers.refresh()
        : Answers.page(Templates.progress(Progress.of(run)));
  }

  @POST
  @Path("{id}/cancel")
  public Response cancel(long id) {
    return Answers.seeOther(actions.cancel(id).path());
  }

  @POST
  @Path("{id}/notes")
  public Response label(long id, Fields form) {
    Run run = actions.find(id, Permission.EDIT);
    return Forms.submit(
        form,
        () -> actions.label(id, new RunLabels(form.text("name"), form.text("note"))),
        run.path() + "?part=" + RunPart.SETTINGS,
        () -> page(run, RunPart.SETTINGS));
  }

  @POST
  @Path("{id}/delete")
  public Response delete(long id) {
    Run run = actions.find(id, Permission.EDIT);
    return Forms.submit(
        Fields.NONE,
        () -> actions.delete(id),
        run.scenario().path(),
        () -> page(run, RunPart.SETTINGS));
  }

  private TemplateInstance page(Run run, String part) {
    RunFrame frame = RunFrame.of(run, caller);
    return Templates.run(
        frame,
        part,
        new Notes(run.name, run.note, frame.mayEdit() && !run.wasPublished()),
        SettingLine.of(run),
        run.status.ended() ? null : Progress.of(run),
        run.succeeded() ? RunFindings.of(run, results) : null,
        run.failure);
  }
}
