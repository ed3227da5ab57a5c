package offpeak.server.scenario;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.micrometer.core.instrument.MeterRegistry;
import io.micrometer.core.instrument.Timer;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.ws.rs.NotFoundException;
import java.util.function.ToLongFunction;
import offpeak.model.Customers;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.server.database.Database;
import offpeak.server.database.Memo;
import offpeak.simulation.Baseline;
import offpeak.work.Work;

/**
 * Reads the content of revisions. They never change, so every process may keep them in memory; what
 * it keeps is bounded, and gives way when a run needs the heap.
 */
@ApplicationScoped
public class Revisions {
  private static final int KILOBYTE = 1 << 10;
  private static final int CELL_BYTES = 250;

  private final Database database;
  private final Timer loading;
  private final Memo<Long, KeyedNetwork> networks;
  private final Memo<Long, Baseline> baselines;
  private final Memo<Long, Customers> customers;

  Revisions(Database database, MeterRegistry metrics) {
    this.database = database;
    this.networks = new Memo<>(database, cache(16, keyed -> bytes(keyed.network())));
    this.baselines = new Memo<>(database, cache(32, baseline -> bytes(baseline.network())));
    this.customers = new Memo<>(database, cache(4, Customers::bytes));
    this.loading =
        Timer.builder("offpeak.scenario.load")
            .description("Reading a revision's customers from the database")
            .register(metrics);
  }

  private static <T> Cache<Long, T> cache(int heapDivisor, ToLongFunction<T> bytes) {
    return Caffeine.newBuilder()
        .maximumWeight(Runtime.getRuntime().maxMemory() / heapDivisor / KILOBYTE)
        .<Long, T>weigher((id, value) -> (int) (bytes.applyAsLong(value) / KILOBYTE) + 1)
        .softValues()
        .build();
  }

  private static long bytes(Network network) {
    return (1 + network.dates().size()) * bytes(network.background())
        + (long) CELL_BYTES * network.cells().size();
  }

  private static long bytes(Loads loads) {
    return (long) Integer.BYTES * loads.classes() * loads.nodes();
  }

  /** All but the customers: cheap. */
  public Network network(Revision revision) {
    return keyed(revision).network();
  }

  /** The customers' response to no discounts: cheap. */
  public Baseline baseline(Revision revision) {
    Network network = network(revision);
    return baselines.get(
        revision.id,
        id -> database.query(jdbc -> new NetworkTables(jdbc, revision).readBaseline(network)));
  }

  /** The whole scenario, under its present name. */
  public Scenario load(Revision revision) {
    return load(revision, Work.unwatched());
  }

  public Scenario load(Revision revision, Work work) {
    KeyedNetwork keyed = keyed(revision);
    Customers all = customers.get(revision.id, id -> readCustomers(revision, keyed, work));
    return new Scenario(revision.scenario.name, keyed.network(), all);
  }

  KeyedNetwork keyed(Revision revision) {
    return networks.get(
        revision.id, id -> database.query(jdbc -> new NetworkTables(jdbc, revision).read()));
  }

  /** Keeps what was just saved. If the save is rolled back, no other revision gets its id. */
  void remember(Revision revision, KeyedNetwork network, Baseline baseline, Customers all) {
    networks.put(revision.id, network);
    baselines.put(revision.id, baseline);
    customers.put(revision.id, all);
  }

  private Customers readCustomers(Revision revision, KeyedNetwork network, Work work) {
    Limits.requireHeap(revision.customerBytes(), "loading this scenario");
    Timer.Sample started = Timer.start();
    Customers all =
        database.query(
            jdbc -> {
              CustomerTables tables = new CustomerTables(jdbc);
              return tables.read(network, tables.stretches(revision.id), work);
            });
    if (all.size() != revision.customers) {
      throw new NotFoundException("the scenario has just been deleted");
    }
    started.stop(loading);
    return all;
  }
}
