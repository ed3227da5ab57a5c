package offpeak.generator;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customers;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.work.Work;

/**
 * A made-up city. People commute and download; web and streaming follow them as background. Each
 * cell is built for about its expected peak, some too small, so rush hours are congested. The same
 * options give the same city on any machine.
 */
public final class City {
  private static final int HOURS = 24;
  private static final Day DAY = new Day(HOURS, 60, ZoneId.of("Europe/Paris"));
  private static final List<Application> APPLICATIONS =
      List.of(
          new Application("download", false, 5.0),
          new Application("web", false, null),
          new Application("streaming", true, null));
  static final int DOWNLOAD = 0;
  static final int WEB = 1;
  static final int STREAMING = 2;
  private static final int STANDARD = 0;
  private static final int PREMIUM = 1;
  private static final int LEAST_CAPACITY = 5;
  private static final long HEAP_PER_CUSTOMER = 500;
  private static final long HEAP_PER_CELL_AND_DATE = 600;
  static final int PROGRESS_INTERVAL = 1 << 12;

  private final CityOptions options;
  private final SplittableRandom random;
  private final Districts districts;
  private final Network outline;

  /** The people of each contract at each node. */
  private final int[][] present;

  private City(CityOptions options) {
    this.options = options;
    this.random = new SplittableRandom(options.seed());
    this.districts = new Districts(options.cells(), random);
    List<Contract> contracts =
        options.premiumShare() == 0
            ? List.of(Contract.STANDARD)
            : List.of(Contract.STANDARD, Contract.PREMIUM);
    List<Cell> unsized =
        IntStream.range(0, options.cells()).mapToObj(cell -> new Cell("C" + cell, 1, 0)).toList();
    this.outline = Network.of(DAY, "EUR", contracts, APPLICATIONS, unsized);
    this.present = new int[contracts.size()][outline.nodes()];
  }

  public static Scenario generate(CityOptions options) {
    return generate(options, Work.unwatched());
  }

  public static Scenario generate(CityOptions options, Work work) {
    Limits.requireHeap(HEAP_PER_CUSTOMER * options.customers(), "a city of this size");
    return new City(options).usualDay(work.phase("Generating customers", 0, 1));
  }

  /**
   * The same city on some dates, with working days and weekends. A date is the same whichever
   * others are asked for. Without dates it is the one usual working day.
   */
  public static Scenario generate(CityOptions options, List<LocalDate> dates, Work work) {
    if (dates.isEmpty()) {
      return generate(options, work);
    }
    List<LocalDate> ascending = dates.stream().distinct().sorted().toList();
    long rows = (long) options.customers() * ascending.size();
    Limits.requireAtMost(ascending.size(), Limits.DATES, "dates");
    Limits.requireAtMost(rows, Limits.CUSTOMER_ROWS, "customer rows (customers × dates)");
    Limits.requireHeap(
        HEAP_PER_CUSTOMER * (rows + options.customers())
            + HEAP_PER_CELL_AND_DATE * options.cells() * ascending.size(),
        "a city of this size");
    City city = new City(options);
    double first = 1.0 / (ascending.size() + 1);
    Scenario usual = city.usualDay(work.phase("Generating customers", 0, first));
    return new Weeks(options, city.districts, usual)
        .draw(usual.name(), ascending, work.phase("Generating dates", first, 1));
  }

  static double sensitivity(int contract) {
    return contract == PREMIUM ? 0.5 : 1;
  }

  private Scenario usualDay(Work work) {
    Customers customers = settle(work);
    List<Cell> cells = IntStream.range(0, options.cells()).mapToObj(this::buildCell).toList();
    String name =
        String.format(
            Locale.ROOT,
            "Commuter city, %,d cells, %,d customers",
            options.cells(),
            options.customers());
    Network network = outline.withCells(cells).withBackground(background());
    return new Scenario(name, network, customers);
  }

  private Customers settle(Work work) {
    CustomersBuilder builder = new CustomersBuilder(outline);
    int[] trajectory = new int[HOURS];
    double[] appetite = new double[HOURS];
    double[] preferences = new double[HOURS];
    for (int customer = 0; customer < options.customers(); customer++) {
      if (customer % PROGRESS_INTERVAL == 0) {
        work.progress((double) customer / options.customers());
      }
      // With a stream each, people stay the same when an option changes what others draw.
      SplittableRandom own = random.split();
      int contract = own.nextDouble() < options.premiumShare() ? PREMIUM : STANDARD;
      Routine.draw(districts, own, trajectory);
      for (int hour = 0; hour < HOURS; hour++) {
        present[contract][outline.node(trajectory[hour], hour)]++;
      }
      builder.customer("K" + customer, contract, 1, trajectory);
      Arrays.fill(appetite, options.demandFactor() * own.nextDouble(0.6, 1.4));
      int requests =
          Traffic.WORKING_DAY.drawDownloads(appetite, options.graded(), own, preferences);
      if (requests > 0) {
        builder.demand(DOWNLOAD, requests, sensitivity(contract), preferences);
      }
    }
    return builder.build();
  }

  private Cell buildCell(int cell) {
    double peak = 0;
    for (int hour = 0; hour < HOURS; hour++) {
      long people = 0;
      for (int[] ofContract : present) {
        people += ofContract[outline.node(cell, hour)];
      }
      peak = Math.max(peak, people * Traffic.WORKING_DAY.total(hour) / 100.0);
    }
    double built = Math.max(LEAST_CAPACITY, peak * random.nextDouble(0.88, 1.4));
    int capacity = (int) Math.ceil(built * options.capacityFactor());
    String id = outline.cells().get(cell).id();
    return new Cell(
        id,
        capacity,
        Cell.usualThreshold(capacity),
        districts.lat(cell),
        districts.lon(cell),
        false);
  }

  private Loads background() {
    int[][] users = new int[outline.classes()][outline.nodes()];
    for (int contract = 0; contract < present.length; contract++) {
      for (int node = 0; node < outline.nodes(); node++) {
        double perPercent = present[contract][node] * options.demandFactor() / 100;
        int hour = outline.slotOf(node);
        users[outline.klass(WEB, contract)][node] =
            vary(perPercent * Traffic.WORKING_DAY.web(hour));
        users[outline.klass(STREAMING, contract)][node] =
            vary(perPercent * Traffic.WORKING_DAY.streaming(hour));
      }
    }
    return new Loads(users);
  }

  /** A whole number near the expected one, and equal to it on average. */
  private int vary(double expected) {
    return (int) (expected * random.nextDouble(0.9, 1.1) + random.nextDouble());
  }
}
