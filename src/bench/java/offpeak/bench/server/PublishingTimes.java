package offpeak.bench.server;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;

/**
 * Times publishing a large network for a year of working days, on a server that has just been
 * restarted and so holds nothing in memory. The second schedule is of another revision.
 *
 * <p>Arguments: cells (100,000) and customers (100,000).
 */
public final class PublishingTimes {
  private static final int LOOK_UPS = 2000;
  private static final String RUN =
      "{\"method\": \"off-peak\", \"levels\": [0, %s], \"budget\": null, \"days\": 0}";

  private PublishingTimes() {}

  public static void main(String[] arguments) throws Exception {
    int cells = Site.argument(arguments, 0, 100_000);
    try (Site site = new Site(cells, Site.argument(arguments, 1, 100_000))) {
      LocalDate monday = LocalDate.now(ZoneOffset.UTC).plusWeeks(2).with(DayOfWeek.MONDAY);
      long first = propose(site, 20, monday);
      site.api()
          .json(Map.of("capacity", 100_000))
          .patch("/api/scenarios/" + site.scenario + "/cells?cell=C0")
          .then()
          .statusCode(200);
      long second = propose(site, 25, monday.plusWeeks(4));
      site.server.restart();
      site.open("/");
      System.out.println("| Step | ms |");
      System.out.println("|---|--:|");
      print("approving", Times.of(() -> approve(site, first, List.of())));
      print("the page of the next proposal", Times.of(() -> site.open("/schedules/" + second)));
      print("replacing", Times.of(() -> approve(site, second, List.of(first))));
      lookUp(site, cells, monday.plusWeeks(5));
    }
  }

  private static long propose(Site site, int percent, LocalDate first) {
    long run = site.api().solve(site.scenario, RUN.formatted(percent));
    String last = first.plusDays(365).toString();
    return site.api()
        .json(
            Map.of("run", run, "first_date", "" + first, "last_date", last, "weekdays", "mon-fri"))
        .post("/api/schedules")
        .then()
        .statusCode(201)
        .extract()
        .jsonPath()
        .getLong("id");
  }

  private static void approve(Site site, long id, List<Long> replaces) {
    site.api()
        .json(Map.of("replaces", replaces))
        .post("/api/schedules/{id}/approve", id)
        .then()
        .statusCode(200);
  }

  private static void lookUp(Site site, int cells, LocalDate date) throws Exception {
    Random random = new Random(1);
    String route = "/api/schedules/in-force/cell?at=" + date + "T12:00:00Z&cell=C";
    if (site.api().get(route + 1).getList("next").isEmpty()) {
      throw new IllegalStateException("the schedule gives no discount to look up");
    }
    Times times = new Times();
    for (int i = 0; i < LOOK_UPS; i++) {
      times.add(Times.of(() -> site.open(route + random.nextInt(cells))));
    }
    print("one cell's offer, median of " + LOOK_UPS, times.median());
    print("the same, 99th percentile", times.quantile(0.99));
  }

  private static void print(String step, double seconds) {
    System.out.printf(Locale.ROOT, "| %s | %,.1f |%n", step, 1000 * seconds);
  }
}
