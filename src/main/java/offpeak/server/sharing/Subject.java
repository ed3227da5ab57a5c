package offpeak.server.sharing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import offpeak.server.run.Run;
import offpeak.server.study.Study;
import offpeak.server.web.Figures;

/**
 * A run, a saved comparison or a study, as something to star, comment on and share.
 *
 * @param kind {@code run}, {@code comparison} or {@code study}
 * @param detail a few words that tell it from others of its name
 */
public record Subject(
    String kind, long id, @JsonIgnore long teamId, String title, String detail, String path) {
  private static final String RUN = "run";
  private static final String STUDY = "study";

  static Subject of(Run run) {
    String detail = "%s on \"%s\"".formatted(run.method.id(), run.scenario().name);
    return new Subject(RUN, run.id, run.teamId, run.title(), detail, run.path());
  }

  static Subject of(Comparison saved) {
    String detail = Figures.counted(saved.runs.size(), "run");
    return new Subject("comparison", saved.id, saved.teamId, saved.name, detail, saved.path());
  }

  static Subject of(Study study) {
    String detail = "a study on \"%s\"".formatted(study.revision.scenario.name);
    return new Subject(STUDY, study.id, study.teamId, study.name, detail, study.path());
  }

  /** How an address names it, such as {@code run=7}. */
  public String query() {
    return kind + "=" + id;
  }

  boolean ofRun() {
    return kind.equals(RUN);
  }

  boolean ofStudy() {
    return kind.equals(STUDY);
  }

  /** The property of {@link Attached} that holds its id. */
  String property() {
    return kind + "Id";
  }

  /** As the audit log calls it. */
  String described() {
    return title.equalsIgnoreCase(kind + " " + id)
        ? "%s %s (%s)".formatted(kind, id, detail)
        : "the %s \"%s\"".formatted(kind, title);
  }
}
