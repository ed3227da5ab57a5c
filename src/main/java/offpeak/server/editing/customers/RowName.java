package offpeak.server.editing.customers;

import java.time.LocalDate;
import offpeak.editing.CustomerEdits;
import offpeak.model.Scenario;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** Which customer row an address names. Without an id it stands for a new one. */
record RowName(@Nullable String id, @Nullable LocalDate date) {
  static final RowName NEW = new RowName(null, null);

  static RowName of(@Nullable String id, @Nullable String date) {
    return new RowName(id, FieldText.dateOrNull(date, "date"));
  }

  static RowName required(@Nullable String id, @Nullable String date) {
    return of(RevisionFinder.named(id, "customer"), date);
  }

  Scenario removeFrom(Scenario scenario) {
    return CustomerEdits.remove(scenario, RevisionFinder.named(id, "customer"), date);
  }
}
