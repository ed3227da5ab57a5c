package offpeak.server.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import offpeak.model.BadInputException;
import offpeak.server.access.Permission;
import offpeak.server.run.RunActions;
import offpeak.server.web.FieldText;

/** Finds what a request is about. Another team's run or comparison answers 404. */
@ApplicationScoped
class Subjects {
  private final RunActions runs;
  private final Comparisons comparisons;

  Subjects(RunActions runs, Comparisons comparisons) {
    this.runs = runs;
    this.comparisons = comparisons;
  }

  Subject find(About about, Permission permission) {
    if ((about.run == null) == (about.comparison == null)) {
      throw new BadInputException("the address must name either a run or a comparison, as ?run=7");
    }
    return about.run != null
        ? Subject.of(runs.find(FieldText.whole(about.run, "run"), permission))
        : Subject.of(comparisons.find(FieldText.whole(about.comparison, "comparison"), permission));
  }

  Subject of(Attached row, Permission permission) {
    return row.runId != null
        ? Subject.of(runs.find(row.runId, permission))
        : Subject.of(comparisons.find(Objects.requireNonNull(row.comparisonId), permission));
  }
}
