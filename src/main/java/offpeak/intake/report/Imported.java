package offpeak.intake.report;

import offpeak.model.Scenario;

/** A scenario, with the account of how it was made. */
public record Imported(Scenario scenario, ImportReport report) {}
