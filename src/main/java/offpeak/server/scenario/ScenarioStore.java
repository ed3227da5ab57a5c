package offpeak.server.scenario;

import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.persistence.EntityManager;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import offpeak.model.Scenario;
import offpeak.server.database.Database;
import offpeak.simulation.Baseline;

/** Writes scenarios, each save whole or not at all. It asks no one's permission. */
@ApplicationScoped
@Transactional
public class ScenarioStore {
  private static final String NO_NAME = "Unnamed scenario";
  private static final String DELETED = "the scenario has been deleted";

  /** What a revision holds besides the scenario itself. */
  private record Derived(Baseline baseline, String fingerprint) {}

  private final EntityManager entities;
  private final Database database;
  private final Revisions revisions;
  private final Timer saving;

  ScenarioStore(
      EntityManager entities, Database database, Revisions revisions, MeterRegistry metrics) {
    this.entities = entities;
    this.database = database;
    this.revisions = revisions;
    this.saving =
        Timer.builder("offpeak.scenario.save")
            .description("Writing a revision to the database")
            .register(metrics);
  }

  /** A new scenario; {@code origin}, such as "Uploaded a file", is its first revision's change. */
  public StoredScenario create(long teamId, String author, Scenario content, String origin) {
    StoredScenario scenario = newScenario(teamId, author, content.name());
    KeyedNetwork network = KeyedNetwork.first(content.network());
    Revision revision = prepare(scenario, 1, author, List.of(origin));
    save(revision, content, network, Sharing.allNew(content.customers()));
    return scenario;
  }

  /** A new scenario with a revision's content, whose customers it shares. */
  public StoredScenario clone(Revision source, long teamId, String author, String name) {
    String keep = "select id from revision where id = ? for key share";
    if (database.list(keep, row -> true, source.id).isEmpty()) {
      throw new NotFoundException(DELETED);
    }
    Scenario content = revisions.load(source).withName(name);
    StoredScenario scenario = newScenario(teamId, author, name);
    scenario.description = source.scenario.description;
    scenario.tags = List.copyOf(source.scenario.tags);
    String origin =
        "Cloned from \"%s\", revision %s".formatted(source.scenario.name, source.number);
    Revision revision = prepare(scenario, 1, author, List.of(origin));
    save(revision, content, revisions.keyed(source), stretches(source));
    return scenario;
  }

  /**
   * Saves a changed scenario as the next revision. Only the customers that differ are written, also
   * where cells, contracts or applications were added, removed or renamed. Its name is not used.
   *
   * @param base the number of the revision that the change was made to
   * @throws StaleRevisionException if that is no longer the latest
   */
  public Revision revise(
      StoredScenario scenario, int base, Scenario changed, String author, List<String> changes) {
    Revision latest = lockLatest(scenario.id);
    if (latest.number != base) {
      throw new StaleRevisionException(base, latest);
    }
    KeyedNetwork before = revisions.keyed(latest);
    KeyedNetwork after = before.changedTo(changed.network());
    List<Stretch> layout =
        new Sharing(before, revisions.load(latest).customers(), stretches(latest))
            .layOut(after, changed.customers());
    Revision revision = prepare(latest.scenario, base + 1, author, changes);
    save(revision, changed, after, layout);
    return revision;
  }

  /** Deletes a scenario with its revisions and runs, and the customers that no clone shares. */
  public void delete(StoredScenario scenario) {
    entities.flush();
    database.execute("delete from scenario where id = ?", scenario.id);
    database.change(jdbc -> new CustomerTables(jdbc).deleteUnused());
  }

  /** Savers of one scenario take turns from here to their commit. */
  private Revision lockLatest(long scenario) {
    String lock = "select current_revision_id from scenario where id = ? for no key update";
    List<Long> latest = database.list(lock, row -> row.getLong(1), scenario);
    if (latest.isEmpty()) {
      throw new NotFoundException(DELETED);
    }
    return entities.find(Revision.class, latest.get(0));
  }

  private List<Stretch> stretches(Revision revision) {
    return database.query(jdbc -> new CustomerTables(jdbc).stretches(revision.id));
  }

  private StoredScenario newScenario(long teamId, String author, String name) {
    StoredScenario scenario = new StoredScenario();
    scenario.teamId = teamId;
    scenario.name = name.isBlank() ? NO_NAME : name;
    scenario.createdBy = author;
    scenario.createdAt = Instant.now();
    scenario.updatedAt = scenario.createdAt;
    entities.persist(scenario);
    return scenario;
  }

  private static Revision prepare(
      StoredScenario scenario, int number, String author, List<String> changes) {
    Revision revision = new Revision();
    revision.scenario = scenario;
    revision.number = number;
    revision.author = author;
    revision.createdAt = Instant.now();
    revision.changes = List.copyOf(changes);
    return revision;
  }

  private void save(
      Revision revision, Scenario content, KeyedNetwork network, List<Stretch> layout) {
    Timer.Sample started = Timer.start();
    // This process would otherwise only wait while the database takes in the customers.
    CompletableFuture<Derived> deriving =
        CompletableFuture.supplyAsync(
            () -> new Derived(Baseline.of(content), Fingerprint.of(content)));
    List<Stretch> stretches =
        database.query(
            jdbc -> new CustomerTables(jdbc).writeNew(network, content.customers(), layout));
    Derived derived = deriving.join();
    revision.describe(content, derived.baseline, derived.fingerprint);
    entities.persist(revision);
    revision.scenario.current = revision;
    revision.scenario.updatedAt = revision.createdAt;
    entities.flush();
    database.change(
        jdbc -> {
          new NetworkTables(jdbc, revision).write(network, derived.baseline);
          new CustomerTables(jdbc).writeStretches(revision.id, stretches);
        });
    revisions.remember(revision, network, derived.baseline, content.customers());
    started.stop(saving);
  }
}
