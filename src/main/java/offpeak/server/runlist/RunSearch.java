package offpeak.server.runlist;

import jakarta.ws.rs.core.UriBuilder;
import jakarta.ws.rs.core.UriInfo;
import java.net.URI;
import java.util.List;
import offpeak.model.Figure;
import offpeak.model.Keyword;
import offpeak.model.Method;
import offpeak.server.run.RunFilter;
import offpeak.server.run.RunStatus;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** What the table of runs is narrowed to, sorted by and shows, as the address has it. */
public record RunSearch(URI address, Fields query) {
  static final List<Figure> USUAL_COLUMNS =
      List.of(Figure.OVERLOAD, Figure.POORLY_SERVED, Figure.SPEND);

  private static final List<String> FILTERS =
      List.of("scenario", "study", "q", "status", "method", "by", "starred", "published");

  /** No account has this id, so a caller without one has starred nothing. */
  private static final long NO_ACCOUNT = -1;

  static RunSearch of(UriInfo request) {
    return new RunSearch(request.getRequestUri(), Fields.of(request));
  }

  public String text(String name) {
    return query.text(name).strip();
  }

  public boolean has(String name) {
    return !text(name).isEmpty();
  }

  public boolean narrows() {
    return FILTERS.stream().anyMatch(this::has);
  }

  RunFilter in(long teamId, @Nullable Long accountId) {
    Long starrer = accountId == null ? NO_ACCOUNT : accountId;
    return RunFilter.ofTeam(teamId)
        .withScenario(query.wholeOrNull("scenario"))
        .withStudy(query.wholeOrNull("study"))
        .withText(text("q"))
        .withStatus(has("status") ? RunStatus.of(text("status")) : null)
        .withMethod(has("method") ? Method.of(text("method")) : null)
        .withAuthor(text("by"))
        .withStarOf(has("starred") ? starrer : null)
        .withApproval(has("published"));
  }

  /** A figure's key, with a minus sign for the largest first; without one, the newest first. */
  RunOrder order() {
    String sort = text("sort");
    return sort.isEmpty()
        ? RunOrder.NEWEST
        : new RunOrder(
            Keyword.of(Figure.values(), sort.replaceFirst("^-", ""), "sort"), sort.startsWith("-"));
  }

  public List<Figure> columns() {
    List<String> keys = query.texts("columns");
    return keys.isEmpty()
        ? USUAL_COLUMNS
        : keys.stream().map(key -> Keyword.of(Figure.values(), key, "columns")).distinct().toList();
  }

  public boolean hasOwnColumns() {
    return !columns().equals(USUAL_COLUMNS);
  }

  /** The table by this figure: its best first, or the other way if it is sorted so already. */
  public String sortedBy(Figure figure) {
    RunOrder now = order();
    boolean largest =
        now.figure() == figure ? !now.largestFirst() : figure.better() == Figure.Better.MORE;
    return local(first().replaceQueryParam("sort", (largest ? "-" : "") + figure.key()));
  }

  /** The value of {@code aria-sort}. */
  public String direction(Figure figure) {
    return order().figure() != figure
        ? "none"
        : order().largestFirst() ? "descending" : "ascending";
  }

  public String newestFirst() {
    return local(first().replaceQueryParam("sort"));
  }

  public String download() {
    return local(first().replacePath("/runs/table.csv"));
  }

  private UriBuilder first() {
    return UriBuilder.fromUri(address).replaceQueryParam("page");
  }

  private static String local(UriBuilder builder) {
    URI built = builder.build();
    return built.getRawPath() + (built.getRawQuery() == null ? "" : "?" + built.getRawQuery());
  }
}
