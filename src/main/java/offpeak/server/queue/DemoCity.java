package offpeak.server.queue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import java.util.Optional;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Settings;
import offpeak.server.database.Database;
import offpeak.server.launch.Role;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.scenario.ScenarioStore;
import offpeak.server.scenario.StoredScenario;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Gives a new database something to look at: a generated city, solved before the first visitor. */
@Singleton
public class DemoCity {
  private static final String AUTHOR = "Offpeak";

  private final Database database;
  private final ScenarioStore store;
  private final Runs runs;
  private final Worker worker;
  private final Role role;
  private final boolean wanted;

  DemoCity(
      Database database,
      ScenarioStore store,
      Runs runs,
      Worker worker,
      @ConfigProperty(name = "offpeak.role") Role role,
      @ConfigProperty(name = "offpeak.demo") boolean wanted) {
    this.database = database;
    this.store = store;
    this.runs = runs;
    this.worker = worker;
    this.role = role;
    this.wanted = wanted;
  }

  void atStart(@Observes StartupEvent event) {
    if (role == Role.SERVER) {
      QuarkusTransaction.joiningExisting().call(this::addOnce).ifPresent(worker::advance);
    }
  }

  /** Returns the run's id. A demo that was deleted, or not wanted at first, does not come back. */
  private Optional<Long> addOnce() {
    String first = "insert into setup_step (name) values ('demo') on conflict do nothing";
    if (database.execute(first) == 0 || !wanted) {
      return Optional.empty();
    }
    long team = database.list("select min(id) from team", row -> row.getLong(1)).get(0);
    StoredScenario city =
        store.create(
            team, AUTHOR, City.generate(CityOptions.DEFAULT).withName("Demo city"), "Generated");
    city.description = "A generated commuter city to try things on. Its customers are not real.";
    city.tags = List.of("demo");
    RunLabels labels = RunLabels.named("Discounts for 5% of revenue");
    return Optional.of(runs.start(city.current, Settings.DEFAULT, labels, AUTHOR).id);
  }
}
