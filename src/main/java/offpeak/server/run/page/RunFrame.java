package offpeak.server.run.page;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.run.Run;
import org.jspecify.annotations.Nullable;

/**
 * What every page of a run shows around its content, through the template {@code run/frame}.
 *
 * @param mayView whether the reader is of the run's team; a visitor with a link is not
 */
public record RunFrame(RunRow run, boolean mayView, boolean mayEdit, @Nullable Long sourceRunId) {
  public static RunFrame of(Run run, Caller caller) {
    return new RunFrame(
        RunRow.of(run),
        caller.may(Permission.VIEW, run.teamId),
        caller.may(Permission.EDIT, run.teamId),
        run.sourceRunId);
  }

  /** The address of one of the run's pages, such as {@code /tariff}. */
  public String link(String rest) {
    return "/runs/" + run.id() + rest;
  }

  /** The address of one cell's day among the maps. */
  public String cellLink(String cell) {
    return link("?cell=" + URLEncoder.encode(cell, StandardCharsets.UTF_8) + "#cell-day");
  }

  /** The address of a form that starts from this run's settings and revision. */
  public String startOf(String page) {
    return "%s?scenario=%s&revision=%s&from=%s"
        .formatted(page, run.scenarioId(), run.revision(), run.id());
  }
}
