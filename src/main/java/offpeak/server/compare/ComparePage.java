package offpeak.server.compare;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.util.List;
import offpeak.server.run.Results;
import offpeak.server.run.RunActions;
import offpeak.server.run.page.BacktestRow;
import offpeak.server.web.Answers;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** A comparison, or the choice of runs for one. */
@Path("/compare")
@Produces(MediaType.TEXT_HTML)
public class ComparePage {
  @CheckedTemplate(basePath = "compare")
  static class Templates {
    /** Differences that are null are left for the page to fetch. */
    static native TemplateInstance compare(
        Sheet sheet,
        List<BacktestRow> backtests,
        boolean member,
        @Nullable List<ScenarioDifferences.Entry> differences);

    static native TemplateInstance scenarios(List<ScenarioDifferences.Entry> differences);
  }

  @Inject RunActions actions;
  @Inject Results results;
  @Inject ScenarioDifferences scenarios;
  @Inject Picker picker;

  @GET
  public Response show(@BeanParam Selection selection, @RestQuery boolean choose, UriInfo request) {

    int count = selection.ids().size();
    if (choose || count < 2 || count > Comparison.MOST_RUNS) {
      return picker.page(selection, request);
    }
    Comparison comparison = selection.compared(actions);
    boolean member = scenarios.mayShow(comparison);
    return Answers.page(
        Templates.compare(
            Sheet.of(comparison, results.network(comparison.baseline())),
            BacktestRow.of(comparison.runs(), comparison::label, results),
            member,
            member && scenarios.areQuick(comparison) ? scenarios.of(comparison) : null));
  }

  /** The part that a page fetches later, if the scenarios are large. */
  @GET
  @Path("scenarios")
  public Response scenarios(@BeanParam Selection selection) {
    return Answers.page(Templates.scenarios(scenarios.of(selection.compared(actions))));
  }
}
