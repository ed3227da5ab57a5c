package offpeak.server.importing;

import com.fasterxml.jackson.databind.ObjectMapper;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.Optional;
import offpeak.intake.counters.CapacityEvidence;
import offpeak.server.database.CopyWriter;
import offpeak.server.database.Database;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;

/** Saves an imported scenario together with the evidence of its capacities. */
@ApplicationScoped
class ImportStore {
  private final Scenarios scenarios;
  private final Database database;
  private final ObjectMapper json;

  ImportStore(Scenarios scenarios, Database database, ObjectMapper json) {
    this.scenarios = scenarios;
    this.database = database;
    this.json = json;
  }

  @Transactional
  StoredScenario save(Reading reading) {
    StoredScenario stored = scenarios.create(reading.scenario(), reading.origin());
    CapacityEvidence evidence = reading.evidence();
    database.change(
        connection ->
            CopyWriter.copy(
                connection,
                "capacity_evidence",
                out -> {
                  for (CapacityEvidence.OfCell cell : evidence.cells()) {
                    String text =
                        json.valueToTree(CapacityJson.of(cell, evidence.limit())).toString();
                    out.row().bigint(stored.id).text(cell.id()).text(text);
                  }
                }));
    return stored;
  }

  /** A {@link CapacityJson} as text, if the scenario's import derived the cell's capacity. */
  Optional<String> evidence(StoredScenario scenario, String cell) {
    return database.first(
        "select evidence from capacity_evidence where scenario_id = ? and cell = ?",
        row -> row.getString(1),
        scenario.id,
        cell);
  }
}
