package offpeak.server.compare;

import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import offpeak.editing.Differences;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.database.Database;
import offpeak.server.database.Memo;
import offpeak.server.run.Run;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** What differs between the baseline's scenario and those of the other runs. */
@ApplicationScoped
public class ScenarioDifferences {
  /** So many customer rows load within the time that a page may take. */
  private static final int QUICK_ROWS = 10_000;

  private static final int REMEMBERED_PAIRS = 200;

  /**
   * A revision that is not the baseline's.
   *
   * @param runs the letters of the runs that use it
   * @param differences from the baseline's revision to this one; empty if the content is the same
   */
  @Schema(name = "ComparedScenario")
  public record Entry(
      long scenario, String name, int revision, List<String> runs, List<String> differences) {}

  private record Pair(long before, long after) {}

  private final Caller caller;
  private final Revisions revisions;

  /** Revisions never change, so neither does what differs between two. */
  private final Memo<Pair, List<String>> known;

  ScenarioDifferences(Caller caller, Database database, Revisions revisions) {
    this.known = new Memo<>(database, Caffeine.newBuilder().maximumSize(REMEMBERED_PAIRS).build());
    this.caller = caller;
    this.revisions = revisions;
  }

  /**
   * Whether the caller is in the runs' teams. Differences can name customers; a link shows none.
   */
  boolean mayShow(Comparison comparison) {
    return comparison.runs().stream().allMatch(run -> caller.may(Permission.VIEW, run.teamId));
  }

  /** Whether {@link #of} would answer at once. */
  boolean areQuick(Comparison comparison) {
    Revision base = comparison.baseline().revision;
    return comparison.runs().stream()
        .map(run -> run.revision)
        .allMatch(other -> isQuick(base, other));
  }

  List<Entry> of(Comparison comparison) {
    comparison.runs().forEach(run -> caller.require(Permission.VIEW, run.teamId));
    Revision base = comparison.baseline().revision;
    Map<Long, List<Run>> byRevision = new LinkedHashMap<>();
    for (Run run : comparison.runs()) {
      if (run.revision.id != base.id) {
        byRevision.computeIfAbsent(run.revision.id, id -> new ArrayList<>()).add(run);
      }
    }
    return byRevision.values().stream().map(runs -> entry(comparison, runs)).toList();
  }

  private Entry entry(Comparison comparison, List<Run> runs) {
    Revision revision = runs.get(0).revision;
    return new Entry(
        revision.scenario.id,
        revision.scenario.name,
        revision.number,
        runs.stream().map(comparison::letter).toList(),
        between(comparison.baseline().revision, revision));
  }

  private boolean isQuick(Revision before, Revision after) {
    return before.fingerprint.equals(after.fingerprint)
        || before.customers + after.customers <= QUICK_ROWS
        || known.getIfPresent(new Pair(before.id, after.id)) != null;
  }

  private List<String> between(Revision before, Revision after) {
    if (before.fingerprint.equals(after.fingerprint)) {
      return List.of();
    }
    try {
      long bytes = before.customerBytes() + after.customerBytes() + Run.SERVER_BYTES;
      Limits.requireHeap(bytes, "comparing them");
    } catch (BadInputException tooLarge) {
      List<String> lines =
          new ArrayList<>(Differences.between(revisions.network(before), revisions.network(after)));
      lines.add("The customers are left out: " + tooLarge.getMessage());
      return lines;
    }
    return known.get(
        new Pair(before.id, after.id),
        pair -> Differences.between(revisions.load(before), revisions.load(after)));
  }
}
