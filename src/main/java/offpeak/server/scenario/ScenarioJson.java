package offpeak.server.scenario;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import offpeak.model.Score;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/** A scenario as the API shows it, with the figures of its latest revision. */
@Schema(name = "Scenario")
public record ScenarioJson(
    long id,
    long team,
    String name,
    String description,
    List<String> tags,
    boolean archived,
    String createdBy,
    Instant createdAt,
    Instant updatedAt,
    int revision,
    int slots,
    int slotMinutes,
    String timezone,
    String currency,
    int cells,
    int customers,
    long people,
    double revenue,
    Score baseline,
    List<LocalDate> dates) {

  public static ScenarioJson of(StoredScenario scenario) {
    Revision latest = scenario.current;
    return new ScenarioJson(
        scenario.id,
        scenario.teamId,
        scenario.name,
        scenario.description,
        scenario.tags,
        scenario.archived(),
        scenario.createdBy,
        scenario.createdAt,
        scenario.updatedAt,
        latest.number,
        latest.slots,
        latest.slotMinutes,
        latest.timezone,
        latest.currency,
        latest.cells,
        latest.customers,
        latest.people,
        latest.revenue,
        latest.baseline(),
        latest.dates);
  }
}
