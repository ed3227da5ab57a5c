package offpeak.server.editing;

import java.time.Instant;
import java.util.List;
import offpeak.server.scenario.Revision;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A revision, and what its save changed. */
@Schema(name = "Revision")
public record RevisionJson(
    int number, String author, Instant createdAt, List<String> changes, long overload) {
  public static RevisionJson of(Revision revision) {
    return new RevisionJson(
        revision.number,
        revision.author,
        revision.createdAt,
        revision.changes,
        revision.baseline().overload());
  }

  /** A scenario's revisions from one number to another, both included, newest first. */
  public static List<RevisionJson> between(long scenario, int first, int last) {
    List<Revision> found =
        Revision.list(
            "scenario.id = ?1 and number between ?2 and ?3 order by number desc",
            scenario,
            first,
            last);
    return found.stream().map(RevisionJson::of).toList();
  }
}
