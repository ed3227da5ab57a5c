package offpeak.server.editing.customers;

import java.time.LocalDate;
import offpeak.editing.CustomerEdits;
import offpeak.model.Scenario;
import offpeak.server.editing.RevisionFinder;
import offpeak.server.web.FieldText;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** Which customer row an address names. Without an id it stands for a new one. */
public record RowName(
    @RestQuery("customer") @Nullable String id, @RestQuery("date") @Nullable String typedDate) {
  static final RowName NEW = new RowName(null, null);

  @Nullable LocalDate date() {
    return FieldText.dateOrNull(typedDate, "date");
  }

  RowName required() {
    return new RowName(RevisionFinder.named(id, "customer"), typedDate);
  }

  Scenario removeFrom(Scenario scenario) {
    return CustomerEdits.remove(scenario, RevisionFinder.named(id, "customer"), date());
  }
}
