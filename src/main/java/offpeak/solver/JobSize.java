package offpeak.solver;

import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.simulation.Simulator;
import offpeak.solver.search.Problem;

/** The sizes that decide a job's memory. They can be known without loading the customers. */
public record JobSize(int slots, int cells, int classes, int customers, int demands, int options) {
  private static final long PROCESS_BYTES = 24L << 20;

  /** Long-lived arrays may fill only the old generation. */
  private static final double COLLECTOR_ROOM = 1.25;

  public static JobSize of(Scenario scenario) {
    Network network = scenario.network();
    Customers customers = scenario.customers();
    return new JobSize(
        network.slots(),
        network.cells().size(),
        network.classes(),
        customers.size(),
        customers.demands(),
        customers.options());
  }

  /**
   * About how much heap it takes to hold the scenario, solve it and simulate the schedule, on all
   * cores. The factors are the bytes of each step's arrays for one of the things counted.
   */
  public long heapBytes(Settings settings) {
    long scenario = customers * (68L + 4L * slots) + 24L * demands + 12L * options;
    long solving =
        switch (settings.method()) {
          case ROBUST -> searchBytes() + leverBytes(settings.levels().size());
          case LOAD_RULE, OFF_PEAK -> searchBytes();
          case OPTIMAL, GREEDY, MAJORIZATION -> 40L * demands + 64L * options;
          case MANUAL -> 0;
        };
    long live = scenario + 32 * places() + Math.max(solving, simulationBytes(settings.days()));
    return PROCESS_BYTES + (long) (COLLECTOR_ROOM * live);
  }

  /** The crowd, a second one for the baseline, a day's moves, and each thread's sums. */
  private long searchBytes() {
    long moves = 14 * Problem.mostOptionsLogged(options);
    long perThread = 8 * places() + 40 * nodes() + 32 * Math.min(options, 8 * places());
    return crowdBytes()
        + Math.max(crowdBytes(), moves)
        + 48 * places()
        + 80 * nodes()
        + threads() * perThread;
  }

  /** Each lever's curves, and its share of the search's other arrays. */
  private long leverBytes(int levels) {
    return Math.min(places(), options) * (64 + 16L * levels);
  }

  private long simulationBytes(int days) {
    long keptDays = Simulator.daysForNodePercentiles(nodes(), days);
    return crowdBytes() + nodes() * (80 + 8 * keptDays) + 16 * places() * (1 + threads());
  }

  private long crowdBytes() {
    return 24L * customers + 20L * demands + 12L * options;
  }

  private long nodes() {
    return (long) cells * slots;
  }

  private long places() {
    return nodes() * classes;
  }

  private static int threads() {
    return Runtime.getRuntime().availableProcessors();
  }
}
