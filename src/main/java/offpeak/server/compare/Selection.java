package offpeak.server.compare;

import jakarta.ws.rs.NotFoundException;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The runs in {@code runs=7,9}, or in {@code runs=7&runs=9} as a form's checkboxes send them. */
public record Selection(@RestQuery List<String> runs, @RestQuery @Nullable String baseline) {
  List<Long> ids() {
    return FieldText.wholes(runs, "the runs");
  }

  /**
   * Their comparison, if the caller may see them all; a read-only link that covers them will do.
   */
  Comparison compared(RunActions actions) {
    List<Long> ids = ids();
    if (ids.size() > Comparison.MOST_RUNS) {
      throw new BadInputException(
          "a comparison takes at most %s runs, but %s are chosen"
              .formatted(Comparison.MOST_RUNS, ids.size()));
    }
    return Comparison.of(ids.stream().map(id -> run(actions, id)).toList(), baseline);
  }

  private static Run run(RunActions actions, long id) {
    try {
      return actions.findToSee(id);
    } catch (NotFoundException e) {
      throw new NotFoundException(
          "there is no run %s to compare; it may have been deleted, or be another team's"
              .formatted(id),
          e);
    }
  }
}
