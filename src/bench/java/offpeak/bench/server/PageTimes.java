package offpeak.bench.server;

import java.util.Locale;
import java.util.Map;

/**
 * Times a solved city's pages for one reader, from the request to the last byte.
 *
 * <p>Arguments: cells, customers and dates. Without them, 500 and then 2,000 cells, with 100,000
 * customers.
 */
public final class PageTimes {
  private static final int CUSTOMERS = 100_000;
  private static final int REPEATS = 15;

  private PageTimes() {}

  public static void main(String[] arguments) throws Exception {
    measure(
        Site.argument(arguments, 0, 500),
        Site.argument(arguments, 1, CUSTOMERS),
        Site.argument(arguments, 2, 0));
    if (arguments.length == 0) {
      measure(2000, CUSTOMERS, 0);
    }
  }

  private static void measure(int cells, int customers, int dates) throws Exception {
    try (Site site = new Site(cells, customers, dates)) {
      Map<String, String> pages = site.solveAndListPages();
      System.out.printf(Locale.ROOT, "%n%,d cells, %,d customers%n%n", cells, customers);
      System.out.println("| Page | First, ms | Median of the next 15, ms | Sent, kB |");
      System.out.println("|---|--:|--:|--:|");
      for (Map.Entry<String, String> page : pages.entrySet()) {
        double first = Times.of(() -> site.open(page.getValue()));
        Times next = new Times();
        for (int i = 0; i < REPEATS; i++) {
          next.add(Times.of(() -> site.open(page.getValue())));
        }
        System.out.printf(
            Locale.ROOT,
            "| %s | %.0f | %.0f | %.0f |%n",
            page.getKey(),
            1000 * first,
            1000 * next.median(),
            site.open(page.getValue()) / 1000.0);
      }
    }
  }
}
