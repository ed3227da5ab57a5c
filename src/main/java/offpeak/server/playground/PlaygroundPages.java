package offpeak.server.playground;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.time.LocalDate;
import java.util.List;
import offpeak.model.Settings;
import offpeak.playground.Offer;
import offpeak.playground.algorithms.Example;
import offpeak.playground.day.Presets;
import offpeak.playground.day.Sandbox;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The frames of the three pages. Their scripts ask the API for every figure. */
@Path("/playground")
@Produces(MediaType.TEXT_HTML)
public class PlaygroundPages {
  private static final int MOST_LISTED = 200;
  private static final List<Integer> BRUSHES =
      Settings.DEFAULT.levels().stream().map(Double::intValue).toList();

  /**
   * What a page starts from, and what else it could.
   *
   * @param parameter the name in the address that picks one of the offers
   */
  record Start(
      String parameter,
      List<Offer> offers,
      List<StoredScenario> saved,
      @Nullable Offer offer,
      @Nullable Revision revision,
      @Nullable LocalDate date,
      String title,
      boolean maySave) {}

  @CheckedTemplate(basePath = "playground")
  static class Templates {
    static native TemplateInstance day(Start start, @Nullable Run run, List<Integer> levels);

    static native TemplateInstance geometry();

    static native TemplateInstance algorithms(Start start);
  }

  private final Caller caller;
  private final Sources sources;
  private final RunActions runs;

  PlaygroundPages(Caller caller, Sources sources, RunActions runs) {
    this.caller = caller;
    this.sources = sources;
    this.runs = runs;
  }

  @GET
  public Response day(
      @RestQuery @Nullable String preset,
      @RestQuery @Nullable String scenario,
      @RestQuery @Nullable String revision,
      @RestQuery @Nullable String date,
      @RestQuery @Nullable String run) {
    Run opened =
        FieldText.isBlank(run) ? null : runs.find(FieldText.whole(run, "run"), Permission.VIEW);
    Revision saved = opened == null ? saved(scenario, revision) : opened.revision;
    return Answers.page(
        Templates.day(start("preset", Presets.ALL, preset, saved, date), opened, BRUSHES));
  }

  @GET
  @Path("geometry")
  public Response geometry() {
    caller.team(Permission.VIEW);
    return Answers.page(Templates.geometry());
  }

  @GET
  @Path("algorithms")
  public Response algorithms(
      @RestQuery @Nullable String example,
      @RestQuery @Nullable String scenario,
      @RestQuery @Nullable String revision,
      @RestQuery @Nullable String date) {
    Start start = start("example", Example.ALL, example, saved(scenario, revision), date);
    return Answers.page(Templates.algorithms(start));
  }

  private @Nullable Revision saved(@Nullable String scenario, @Nullable String revision) {
    if (FieldText.isBlank(scenario)) {
      return null;
    }
    Integer number = FieldText.isBlank(revision) ? null : FieldText.integer(revision, "revision");
    return sources.revision(FieldText.whole(scenario, "scenario"), number, Permission.VIEW);
  }

  private Start start(
      String parameter,
      List<Offer> offers,
      @Nullable String id,
      @Nullable Revision revision,
      @Nullable String date) {
    long team = revision == null ? caller.team(Permission.VIEW) : revision.scenario.teamId;
    boolean maySave = caller.may(Permission.EDIT, team);
    if (revision != null) {
      String title = revision.scenario.name;
      LocalDate shown = sources.date(revision, FieldText.dateOrNull(date, "date"));
      return new Start(parameter, offers, moderate(team), null, revision, shown, title, maySave);
    }
    Offer offer = Offer.among(offers, parameter, id);
    return new Start(parameter, offers, moderate(team), offer, null, null, offer.title(), maySave);
  }

  private static List<StoredScenario> moderate(long team) {
    return StoredScenario.<StoredScenario>find(
            "from StoredScenario s join fetch s.current r where s.teamId = ?1"
                + " and s.archivedAt is null and r.cells <= ?2 and r.cells * r.slots <= ?3"
                + " and r.customers <= ?4 * greatest(1, array_length(r.dates)) order by s.updatedAt desc",
            team,
            Sandbox.MOST_CELLS,
            Sandbox.MOST_NODES,
            Sandbox.MOST_CUSTOMER_ROWS)
        .range(0, MOST_LISTED - 1)
        .list();
  }
}
