package offpeak.server.publishing;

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
import java.util.Map;
import java.util.stream.Stream;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.export.CalendarFields;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jspecify.annotations.Nullable;

/** The part of a run's page in which its schedule is proposed. */
@Path("/schedules")
@Produces(MediaType.TEXT_HTML)
public class ProposalPages {
  /** A run, what became of its proposals, and why it can have none. */
  record Candidate(
      Run run, boolean mayPropose, @Nullable String objection, List<Standing> earlier) {}

  @CheckedTemplate(basePath = "publishing")
  static class Templates {
    static native TemplateInstance propose(
        Candidate candidate, Proposals.Proposal typed, CalendarFields calendar);
  }

  @Inject Caller caller;
  @Inject RunActions runs;
  @Inject Publications publications;
  @Inject Proposals proposals;
  @Inject PlannedPilots pilots;

  @GET
  @Path("of-run/{id}")
  public Response form(long id) {
    Run run = runs.find(id, Permission.VIEW);
    LocalDate tomorrow = LocalDate.now(run.revision.day().timezone()).plusDays(1);
    LocalDate last =
        pilots
            .of(run)
            .map(pilot -> lastDate(run, tomorrow, pilot.length()))
            .orElse(tomorrow.plusDays(6));
    Fields dates = Fields.of(Map.of("first_date", tomorrow, "last_date", last));
    return Answers.page(page(run, Proposals.Proposal.of(id, dates)));
  }

  /** The date on which a run's discounts have run for so many days. */
  private static LocalDate lastDate(Run run, LocalDate first, int days) {
    return Stream.iterate(first, date -> date.plusDays(1))
        .filter(run.settings().weekdays()::includes)
        .skip(days - 1L)
        .findFirst()
        .orElseThrow();
  }

  @POST
  @Path("of-run/{id}")
  public Response propose(long id, Fields form) {
    Proposals.Proposal typed = Proposals.Proposal.of(id, form);
    return Forms.submit(
        form,
        () -> Response.noContent().header("HX-Redirect", proposals.propose(typed).path()).build(),
        () -> page(runs.find(id, Permission.EDIT), typed));
  }

  private TemplateInstance page(Run run, Proposals.Proposal typed) {
    return Templates.propose(candidate(run), typed, typed.calendar(run));
  }

  private Candidate candidate(Run run) {
    return new Candidate(
        run,
        caller.may(Permission.EDIT, run.teamId),
        Proposals.objection(run).orElse(null),
        publications.of(run));
  }
}
