package offpeak.server.compare;

import jakarta.ws.rs.NotFoundException;
import java.util.Arrays;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;

/** The ids in {@code runs=7,9}, or in {@code runs=7&runs=9} as a form's checkboxes send them. */
record Selection(List<Long> ids) {
  static Selection of(List<String> parameters) {
    return new Selection(
        parameters.stream()
            .flatMap(parameter -> Arrays.stream(parameter.split(",")))
            .filter(id -> !id.isBlank())
            .map(id -> FieldText.whole(id, "each of the runs"))
            .distinct()
            .toList());
  }

  /** The runs, if the caller may see them all; a read-only link that covers them will do. */
  List<Run> runs(RunActions actions) {
    if (ids.size() > Comparison.MOST_RUNS) {
      throw new BadInputException(
          "a comparison takes at most %s runs, but %s are chosen"
              .formatted(Comparison.MOST_RUNS, ids.size()));
    }
    return ids.stream().map(id -> run(actions, id)).toList();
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
