package offpeak.solver;

import offpeak.model.Customers;
import offpeak.model.Detail;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.simulation.Simulator;
import offpeak.solver.search.Problem;

/**
 * The sizes that decide a job's memory. They can be known without loading the customers.
 *
 * @param customers the rows of all dates; likewise their demands and options
 * @param dates 1 for a scenario of one day
 * @param repeats on how many dates the mean option holds: over 1 where rows hold on all dates
 */
public record JobSize(
    int slots,
    int cells,
    int classes,
    int customers,
    int demands,
    int options,
    int dates,
    double repeats) {
  private static final long PROCESS_BYTES = 24L << 20;

  /** Long-lived arrays may fill only the old generation. */
  private static final double COLLECTOR_ROOM = 1.25;

  /** The schedules that a backtest keeps: seven each for the method and for both rules. */
  private static final int SCHEDULES_OF_A_BACKTEST = 21;

  /** The sizes of one day. */
  public JobSize(int slots, int cells, int classes, int customers, int demands, int options) {
    this(slots, cells, classes, customers, demands, options, 1, 1);
  }

  public static JobSize of(Scenario scenario) {
    Network network = scenario.network();
    Customers customers = scenario.customers();
    int dates = Math.max(1, network.dates().size());
    long played = 0;
    for (int demand = 0; demand < customers.demands(); demand++) {
      long options = (long) customers.firstOption(demand + 1) - customers.firstOption(demand);
      played +=
          dates > 1 && customers.date(customers.customer(demand)) == null
              ? dates * options
              : options;
    }
    return new JobSize(
        network.slots(),
        network.cells().size(),
        network.classes(),
        customers.size(),
        customers.demands(),
        customers.options(),
        dates,
        played == 0 ? 1 : (double) played / customers.options());
  }

  /** The same rows, spread over so many dates; 0 or 1 for one day. */
  public JobSize onDates(int count) {
    return new JobSize(slots, cells, classes, customers, demands, options, Math.max(1, count), 1);
  }

  /**
   * About how much heap it takes to hold the scenario, solve it and simulate the schedule, on all
   * cores. The factors are the bytes of each step's arrays for one of the things counted.
   */
  public long heapBytes(Settings settings) {
    return PROCESS_BYTES + (long) (COLLECTOR_ROOM * liveBytes(settings));
  }

  private long liveBytes(Settings settings) {
    long scenario = customers * (72L + 4L * slots) + 24L * demands + 12L * options;
    if (dates > 1) {
      return scenario + meanDate().liveBytes(settings) + otherDatesBytes(settings);
    }
    long solving =
        switch (settings.method()) {
          case ROBUST -> searchBytes() + leverBytes(settings);
          case LOAD_RULE, OFF_PEAK -> searchBytes();
          case OPTIMAL, GREEDY, MAJORIZATION -> 40L * demands + 64L * options;
          case MANUAL -> 0;
        };
    return scenario + 32 * places() + Math.max(solving, simulationBytes(settings.days()));
  }

  private JobSize meanDate() {
    double share = repeats / dates;
    return new JobSize(
        slots,
        cells,
        classes,
        (int) Math.min(customers, customers * share),
        (int) Math.min(demands, demands * share),
        (int) (options * share));
  }

  /** Each date's background; and unless one date is taken, its crowd, baseline and sums. */
  private long otherDatesBytes(Settings settings) {
    long backgrounds = 4 * places() * dates;
    if (settings.method().plans()) {
      return backgrounds;
    }
    long played = backgrounds + dates * (meanDate().crowdBytes() + 8 * places());
    return settings.method().usesLadder()
        ? played + 32 * nodes() * dates + 8 * places() * SCHEDULES_OF_A_BACKTEST
        : played;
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
  private long leverBytes(Settings settings) {
    long perLevel = Detail.askedBy(settings) == Detail.TARIFF ? 24 : 16;
    return Math.min(places(), options) * (64 + perLevel * settings.levels().size());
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
