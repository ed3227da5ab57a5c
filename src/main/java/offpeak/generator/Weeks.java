package offpeak.generator;

import it.unimi.dsi.fastutil.HashCommon;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import offpeak.model.Background;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;
import offpeak.work.Work;

/**
 * Dates in the life of a city. Its people, their homes, their work and their habits stay; where
 * they go and what they use is drawn anew on each date. A date depends on no other, so later dates
 * are days of the same city that a plan has not seen.
 */
final class Weeks {
  /** How much busier or quieter a date can be than the usual one: in all, and in one cell. */
  private static final double CITY_SWING = 0.07;

  private static final double CELL_SWING = 0.12;

  /** No date has this number, so the stream of habits is none of the dates'. */
  private static final long HABITS = Long.MIN_VALUE;

  private final CityOptions options;
  private final Districts districts;
  private final Network network;
  private final Customers usual;
  private final CustomersBuilder customers;
  private final int[] trajectory;
  private final double[] appetite;
  private final double[] preferences;

  /** {@code usual} is the working day from which the dates stray. */
  Weeks(CityOptions options, Districts districts, Scenario usual) {
    this.options = options;
    this.districts = districts;
    this.network = usual.network();
    this.usual = usual.customers();
    this.customers = new CustomersBuilder(network);
    this.trajectory = new int[network.slots()];
    this.appetite = new double[network.slots()];
    this.preferences = new double[network.slots()];
  }

  Scenario draw(String name, List<LocalDate> dates, Work work) {
    SortedMap<LocalDate, Loads> background = new TreeMap<>();
    for (LocalDate date : dates) {
      background.put(date, drawDate(date, work.part(background.size(), dates.size())));
    }
    Loads none = Loads.none(network.classes(), network.nodes());
    return new Scenario(
        name, network.withDatedBackground(new Background(none, background)), customers.build());
  }

  /** Adds a date's customers, and gives its background. */
  private Loads drawDate(LocalDate date, Work work) {
    SplittableRandom today = stream(date.toEpochDay());
    SplittableRandom habits = stream(HABITS);
    boolean working = Weekdays.WORKING.includes(date);
    Traffic traffic = working ? Traffic.WORKING_DAY : Traffic.WEEKEND;
    double cityWide = options.demandFactor() * swing(CITY_SWING, today);
    double[] busy = new double[network.cells().size()];
    Arrays.setAll(busy, cell -> cityWide * swing(CELL_SWING, today));
    int[][] background = new int[network.classes()][network.nodes()];
    customers.date(date);
    for (int customer = 0; customer < usual.size(); customer++) {
      if (customer % City.PROGRESS_INTERVAL == 0) {
        work.progress((double) customer / usual.size());
      }
      SplittableRandom own = today.split();
      move(customer, working, own);
      int contract = usual.contract(customer);
      for (int hour = 0; hour < trajectory.length; hour++) {
        int node = network.node(trajectory[hour], hour);
        double perPercent = busy[trajectory[hour]] / 100;
        background[network.klass(City.WEB, contract)][node] +=
            own.nextDouble() < perPercent * traffic.web(hour) ? 1 : 0;
        background[network.klass(City.STREAMING, contract)][node] +=
            own.nextDouble() < perPercent * traffic.streaming(hour) ? 1 : 0;
        appetite[hour] = busy[trajectory[hour]] * habit(habits);
      }
      customers.customer(usual.id(customer), contract, 1, trajectory);
      int requests = traffic.drawDownloads(appetite, options.graded(), own, preferences);
      if (requests > 0) {
        customers.demand(City.DOWNLOAD, requests, City.sensitivity(contract), preferences);
      }
    }
    return new Loads(background);
  }

  private void move(int customer, boolean working, SplittableRandom random) {
    Arrays.setAll(trajectory, hour -> usual.cell(customer, hour));
    if (working) {
      Routine.stray(districts, random, trajectory);
    } else {
      Routine.rest(districts, random, trajectory);
    }
  }

  private SplittableRandom stream(long key) {
    return new SplittableRandom(
        HashCommon.murmurHash3(HashCommon.murmurHash3(key) + options.seed()));
  }

  private static double swing(double most, SplittableRandom random) {
    return 1 + random.nextDouble(-most, most);
  }

  /** How fond someone is of an hour: 1 on average, mostly less, and up to 3. */
  private static double habit(SplittableRandom habits) {
    double draw = habits.nextDouble();
    return 3 * draw * draw;
  }
}
