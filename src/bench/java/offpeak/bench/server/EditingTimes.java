package offpeak.bench.server;

import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Times a scenario's pages and saves for one analyst, on a server that has just been restarted and
 * so holds nothing in memory.
 *
 * <p>Arguments: cells (500) and customers (100,000).
 */
public final class EditingTimes {
  private static final int REPEATS = 15;

  private interface Step {
    void take(int round) throws Exception;
  }

  private EditingTimes() {}

  public static void main(String[] arguments) throws Exception {
    int cells = Site.argument(arguments, 0, 500);
    try (Site site = new Site(cells, Site.argument(arguments, 1, 100_000))) {
      site.server.restart();
      site.open("/");
      String page = "/scenarios/" + site.scenario;
      System.out.println("| Step | First, ms | Median of the next 15, ms |");
      System.out.println("|---|--:|--:|");
      time("overview", round -> site.open(page));
      time("congestion map", round -> site.open("/api" + page + "/congestion/map?class=0"));
      time("cells", round -> site.open(page + "/cells"));
      time("background", round -> site.open(page + "/background"));
      time("customers", round -> site.open(page + "/customers"));
      time("search of customers", round -> site.open(page + "/customers?cell=C0&q=" + round));
      time("one customer", round -> site.open(page + "/customers/entry?customer=K" + round));
      time("saving a cell", round -> save(site, "/cells?cell=C0", "capacity", 100_000 + round));
      time("saving a customer", round -> save(site, "/customers?customer=K0", "count", 2 + round));
    }
  }

  private static void save(Site site, String part, String key, int value) {
    String address = "/api/scenarios/" + site.scenario + part;
    site.api().json(Map.of(key, value)).patch(address).then().statusCode(200);
  }

  private static void time(String name, Step step) throws Exception {
    double first = Times.of(() -> step.take(0));
    Times next = new Times();
    for (int round : IntStream.rangeClosed(1, REPEATS).toArray()) {
      next.add(Times.of(() -> step.take(round)));
    }
    System.out.printf(
        Locale.ROOT, "| %s | %.0f | %.0f |%n", name, 1000 * first, 1000 * next.median());
  }
}
