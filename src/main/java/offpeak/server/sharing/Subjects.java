package offpeak.server.sharing;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.Objects;
import offpeak.model.BadInputException;
import offpeak.server.access.Permission;
import offpeak.server.run.RunActions;
import offpeak.server.study.Studies;
import offpeak.server.web.FieldText;

/** Finds what a request is about. Another team's run, comparison or study answers 404. */
@ApplicationScoped
class Subjects {
  private final RunActions runs;
  private final Comparisons comparisons;
  private final Studies studies;

  Subjects(RunActions runs, Comparisons comparisons, Studies studies) {
    this.runs = runs;
    this.comparisons = comparisons;
    this.studies = studies;
  }

  Subject find(About about, Permission permission) {
    if (about.named() != 1) {
      throw new BadInputException(
          "the address must name either a run or a comparison or a study, as ?run=7");
    }
    if (about.study != null) {
      return Subject.of(studies.find(FieldText.whole(about.study, "study"), permission));
    }
    return about.run != null
        ? Subject.of(runs.find(FieldText.whole(about.run, "run"), permission))
        : Subject.of(comparisons.find(FieldText.whole(about.comparison, "comparison"), permission));
  }

  Subject of(Attached row, Permission permission) {
    if (row.studyId != null) {
      return Subject.of(studies.find(row.studyId, permission));
    }
    return row.runId != null
        ? Subject.of(runs.find(row.runId, permission))
        : Subject.of(comparisons.find(Objects.requireNonNull(row.comparisonId), permission));
  }
}
