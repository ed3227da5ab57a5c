package offpeak.server.importing;

import offpeak.intake.counters.CapacityEvidence;
import offpeak.intake.report.ImportReport;
import offpeak.model.Scenario;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** What was made of an upload, ready to be saved; {@code origin} says where it came from. */
record Reading(Scenario scenario, ImportReport report, String origin, CapacityEvidence evidence) {
  /** With a blank name it keeps its own. */
  Reading named(@Nullable String name) {
    return FieldText.isBlank(name)
        ? this
        : new Reading(scenario.withName(FieldText.text(name)), report, origin, evidence);
  }
}
