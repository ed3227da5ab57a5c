package offpeak.server.runlist;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.UriInfo;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.formats.CsvTable;
import offpeak.formats.ExportFormat;
import offpeak.model.Figure;
import offpeak.model.Limits;
import offpeak.model.Method;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.RunFilter;
import offpeak.server.run.RunStatus;
import offpeak.server.run.page.MethodChoice;
import offpeak.server.run.page.RunRow;
import offpeak.server.scenario.Scenarios;
import offpeak.server.web.Answers;
import offpeak.server.web.Downloads;
import offpeak.server.web.Paging;
import org.jspecify.annotations.Nullable;

/** The table of a team's runs, as a page and as a file. */
@Path("/runs")
public class RunListPage {
  private static final int PAGE_SIZE = 25;
  private static final int MOST_DOWNLOADED = 10_000;

  /** What the form offers. */
  record Offered(
      List<String> statuses,
      List<MethodChoice> methods,
      List<String> authors,
      List<Figure> figures) {}

  @CheckedTemplate(basePath = "runlist")
  static class Templates {
    static native TemplateInstance list(
        List<RunLine> lines,
        List<Figure> columns,
        Paging paging,
        RunSearch search,
        Offered offered);
  }

  @Inject Caller caller;
  @Inject Scenarios scenarios;
  @Inject RunTable table;

  @GET
  @Produces(MediaType.TEXT_HTML)
  public Response list(UriInfo request) {
    RunSearch search = RunSearch.of(request);
    long team = team(search);
    RunFilter filter = search.in(team, caller.accountId());
    // A star or an approval singles a run out, so it is not folded away.
    boolean folded = !search.has("study") && !search.has("starred") && !search.has("published");
    Paging paging = Paging.of(request, PAGE_SIZE, table.count(filter, folded));
    return Answers.page(
        Templates.list(
            table.lines(filter, search.order(), folded, paging.offset(), PAGE_SIZE),
            search.columns(),
            paging,
            search,
            new Offered(
                Arrays.stream(RunStatus.values()).map(RunStatus::id).toList(),
                Arrays.stream(Method.values()).map(MethodChoice::of).toList(),
                table.authors(team),
                List.of(Figure.values()))));
  }

  /** Every run that the search finds, with all its figures. */
  @GET
  @Path("table.csv")
  public Response download(UriInfo request) {
    RunSearch search = RunSearch.of(request);
    RunFilter filter = search.in(team(search), caller.accountId());
    Limits.requireAtMost(table.count(filter, false), MOST_DOWNLOADED, "runs in one download");
    List<RunLine> lines = table.lines(filter, search.order(), false, 0, MOST_DOWNLOADED);
    return Downloads.file("runs", ExportFormat.CSV, out -> write(lines, out)).build();
  }

  private static void write(List<RunLine> lines, OutputStream out) throws IOException {
    CsvTable csv = CsvTable.forSpreadsheets(out);
    List<String> header =
        new ArrayList<>(
            List.of(
                "run",
                "name",
                "settings",
                "scenario",
                "status",
                "started",
                "by",
                "backtested",
                "currency"));
    Arrays.stream(Figure.values()).map(Figure::key).forEach(header::add);
    csv.row(header);
    for (RunLine line : lines) {
      RunRow run = line.run();
      List<@Nullable Object> row =
          new ArrayList<>(
              List.of(
                  run.id(),
                  run.name(),
                  run.description(),
                  run.scenarioName(),
                  run.status(),
                  run.createdAt().toString(),
                  run.createdBy(),
                  line.backtested(),
                  line.currency()));
      Arrays.stream(Figure.values()).forEach(figure -> row.add(line.mean(figure)));
      csv.row(row);
    }
    csv.flush();
  }

  private long team(RunSearch search) {
    Long scenario = search.query().wholeOrNull("scenario");
    return scenario == null
        ? caller.team(Permission.VIEW)
        : scenarios.find(scenario, Permission.VIEW).teamId;
  }
}
