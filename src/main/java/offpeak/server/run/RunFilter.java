package offpeak.server.run;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Method;
import org.jspecify.annotations.Nullable;

/**
 * Which of a team's runs to list, as SQL about {@code r}, the run, and {@code s}, its scenario.
 * Each {@code with} narrows it, unless its value is null or empty.
 */
public record RunFilter(String where, List<Object> parameters) {
  public static final String FROM =
      " from run r join revision v on v.id = r.revision_id join scenario s on s.id = v.scenario_id where ";

  public static RunFilter ofTeam(long teamId) {
    return new RunFilter("r.team_id = ?", List.of(teamId));
  }

  public RunFilter withScenario(@Nullable Long id) {
    return and("s.id = ?", id);
  }

  public RunFilter withStatus(@Nullable RunStatus status) {
    return and("r.status = ?", status == null ? null : status.name());
  }

  /** What the run's name or note, or its scenario's name, must hold. */
  public RunFilter withText(String text) {
    return and(
        "strpos(lower(concat_ws(' ', 'Run', r.id, r.name, r.note, s.name)), lower(?)) > 0", text);
  }

  public RunFilter withMethod(@Nullable Method method) {
    return and("r.method = ?", method == null ? null : method.name());
  }

  public RunFilter withAuthor(String name) {
    return and("r.created_by = ?", name);
  }

  public RunFilter withStarOf(@Nullable Long accountId) {
    return and("r.id in (select run_id from star where account_id = ?)", accountId);
  }

  public RunFilter withStudy(@Nullable Long id) {
    return and("r.id in (select run_id from study_point where study_id = ?)", id);
  }

  public RunFilter withApproval(boolean needed) {
    return and(
        "r.id in (select run_id from publication where decision = ?)", needed ? "APPROVED" : null);
  }

  private RunFilter and(String condition, @Nullable Object value) {
    if (value == null || value.equals("")) {
      return this;
    }
    List<Object> more = new ArrayList<>(parameters);
    more.add(value);
    return new RunFilter(where + " and " + condition, more);
  }
}
