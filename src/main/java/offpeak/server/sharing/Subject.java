package offpeak.server.sharing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;

/**
 * A run or a saved comparison, as something to star, comment on and share.
 *
 * @param kind {@code run} or {@code comparison}
 * @param detail a few words that tell it from others of its name
 */
public record Subject(
    String kind, long id, @JsonIgnore long teamId, String title, String detail, String path) {
  private static final String RUN = "run";

  static Subject of(Run run) {
    String detail = "%s on \"%s\"".formatted(run.method.id(), run.scenario().name);
    return new Subject(RUN, run.id, run.teamId, run.title(), detail, run.path());
  }

  static Subject of(Comparison saved) {
    String detail = Figures.counted(saved.runs.size(), "run");
    return new Subject("comparison", saved.id, saved.teamId, saved.name, detail, saved.path());
  }

  /** How an address names it, such as {@code run=7}. */
  public String query() {
    return kind + "=" + id;
  }

  boolean ofRun() {
    return kind.equals(RUN);
  }

  /** The property of {@link Attached} that holds its id. */
  String property() {
    return ofRun() ? "runId" : "comparisonId";
  }

  /** As the audit log calls it. */
  String described() {
    return title.equalsIgnoreCase(kind + " " + id)
        ? "%s %s (%s)".formatted(kind, id, detail)
        : "the %s \"%s\"".formatted(kind, title);
  }
}
