package offpeak.server.queue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Event;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.util.List;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.DateChoice;
import offpeak.server.database.Database;
import offpeak.server.launch.Role;
import offpeak.server.run.FirstSettings;
import offpeak.server.run.Run;
import offpeak.server.run.RunLabels;
import offpeak.server.run.Runs;
import offpeak.server.scenario.ScenarioStore;
import offpeak.server.scenario.StoredScenario;
import offpeak.work.Work;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Gives a new database something to look at: three weeks of a generated city, and a working-day
 * run. That is left to the queue, so that the server is ready sooner.
 */
@Singleton
public class DemoCity {
  private static final String AUTHOR = Run.DEMO_AUTHOR;
  private static final DateChoice WEEKS = DateChoice.parse("2026-03-02..2026-03-22");

  /** Tells, within its transaction, that the demo and its run have been added. */
  public record Added(Run run) {}

  private final Database database;
  private final Event<Added> added;
  private final ScenarioStore store;
  private final Runs runs;
  private final Role role;
  private final boolean wanted;

  DemoCity(
      Database database,
      ScenarioStore store,
      Runs runs,
      Event<Added> added,
      @ConfigProperty(name = "offpeak.role") Role role,
      @ConfigProperty(name = "offpeak.demo") boolean wanted) {
    this.database = database;
    this.store = store;
    this.runs = runs;
    this.added = added;
    this.role = role;
    this.wanted = wanted;
  }

  void atStart(@Observes StartupEvent event) {
    if (role == Role.SERVER) {
      QuarkusTransaction.joiningExisting().run(this::addOnce);
    }
  }

  /** A demo that was deleted, or not wanted at first, does not come back. */
  private void addOnce() {
    String first = "insert into setup_step (name) values ('demo') on conflict do nothing";
    if (database.execute(first) == 0 || !wanted) {
      return;
    }
    long team = database.list("select min(id) from team", row -> row.getLong(1)).get(0);
    StoredScenario city =
        store.create(
            team,
            AUTHOR,
            City.generate(CityOptions.DEFAULT, WEEKS.listed(), Work.unwatched())
                .withName("Demo city"),
            "Generated");
    city.description = "A generated commuter city to try things on. Its customers are not real.";
    city.tags = List.of("demo");
    RunLabels labels = RunLabels.named("Working-day tariff");
    added.fire(new Added(runs.start(city.current, FirstSettings.of(city.current), labels, AUTHOR)));
  }
}
