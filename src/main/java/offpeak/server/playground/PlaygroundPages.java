package offpeak.server.playground;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.time.LocalDate;
import java.util.List;
import offpeak.model.Settings;
import offpeak.playground.Offer;
import offpeak.playground.algorithms.Example;
import offpeak.playground.day.Presets;
import offpeak.playground.day.Sandbox;
import offpeak.playground.day.SliderKind;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.Answers;
import offpeak.server.web.FieldText;
import offpeak.server.web.Fields;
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
    static native TemplateInstance day(
        Start start, @Nullable Run run, List<Integer> levels, List<SliderKind> sliders);

    static native TemplateInstance geometry();

    static native TemplateInstance algorithms(Start start);
  }

  @Inject Caller caller;
  @Inject Sources sources;
  @Inject Scenarios scenarios;
  @Inject RunActions runs;

  @GET
  public Response day(UriInfo request) {
    Fields query = Fields.of(request);
    Run opened = query.isBlank("run") ? null : runs.find(query.whole("run"), Permission.VIEW);
    Start start =
        start("preset", Presets.ALL, query, opened == null ? saved(query) : opened.revision);
    return Answers.page(Templates.day(start, opened, BRUSHES, SliderKind.ALL));
  }

  @GET
  @Path("geometry")
  public Response geometry() {
    caller.team(Permission.VIEW);
    return Answers.page(Templates.geometry());
  }

  @GET
  @Path("algorithms")
  public Response algorithms(UriInfo request) {
    Fields query = Fields.of(request);
    return Answers.page(Templates.algorithms(start("example", Example.ALL, query, saved(query))));
  }

  private @Nullable Revision saved(Fields query) {
    return query.isBlank("scenario") ? null : scenarios.revision(query, Permission.VIEW);
  }

  private Start start(
      String parameter, List<Offer> offers, Fields query, @Nullable Revision revision) {
    long team = revision == null ? caller.team(Permission.VIEW) : revision.scenario.teamId;
    boolean maySave = caller.may(Permission.EDIT, team);
    if (revision != null) {
      String title = revision.scenario.name;
      LocalDate shown = sources.date(revision, FieldText.dateOrNull(query.text("date"), "date"));
      return new Start(parameter, offers, moderate(team), null, revision, shown, title, maySave);
    }
    Offer offer =
        Offer.among(offers, parameter, query.isBlank(parameter) ? null : query.text(parameter));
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
