package offpeak.bench.server;

import java.io.IOException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.Callable;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import offpeak.testing.Metrics;

/**
 * Restarts a server, and lets all readers at once open page after page, without a pause, while two
 * solves run. The exit status is 1 if a request, a run or a look at readiness failed.
 *
 * <p>Arguments: seconds (60), cells (500), customers (100,000) and readers (100).
 */
public final class ReaderLoad {
  private static final int SOLVES = 2;

  private final Site site;
  private final int readerCount;
  private final Map<String, String> pages;
  private final Map<String, Times> times = new LinkedHashMap<>();
  private final Times first = new Times();
  private final Times readiness = new Times();
  private final Times all = new Times();
  private final Queue<String> errors = new ConcurrentLinkedQueue<>();
  private final List<Long> runs = new ArrayList<>();
  private int looks;
  private int looksWithBothSolving;

  private ReaderLoad(Site site, int readerCount) {
    this.readerCount = readerCount;
    this.site = site;
    this.pages = site.solveAndListPages();
    pages.keySet().forEach(name -> times.put(name, new Times()));
  }

  public static void main(String[] arguments) throws Exception {
    int seconds = Site.argument(arguments, 0, 60);
    ReaderLoad test;
    try (Site site =
        new Site(Site.argument(arguments, 1, 500), Site.argument(arguments, 2, 100_000))) {
      test = new ReaderLoad(site, Site.argument(arguments, 3, 100));
      test.run(seconds);
    }
    test.print(seconds);
    System.exit(test.errors.isEmpty() ? 0 : 1);
  }

  private void run(int seconds) throws Exception {
    site.server.restart();
    Instant end = Instant.now().plusSeconds(seconds);
    ExecutorService threads = Executors.newFixedThreadPool(readerCount);
    List<Future<Void>> readers = new ArrayList<>();
    for (int reader = 0; reader < readerCount; reader++) {
      readers.add(threads.submit(reader(reader, end)));
    }
    threads.shutdown();
    while (Instant.now().isBefore(end)) {
      looks++;
      open("/q/health/ready", readiness);
      looksWithBothSolving += Metrics.of(site.api()).sum("offpeak_workers_busy") == SOLVES ? 1 : 0;
      fillQueue();
      Thread.sleep(1000);
    }
    for (Future<Void> reader : readers) {
      reader.get();
    }
    for (long run : runs) {
      String failure = site.api().get("/api/runs/{id}", run).getString("failure");
      if (failure != null) {
        errors.add("run " + run + " failed: " + failure);
      }
    }
  }

  /** Keeps runs waiting, so that a solve that ends is followed at once by the next. */
  private void fillQueue() {
    long waiting = site.api().get("/api/runs?status=queued").getLong("total");
    for (; waiting < 2 * SOLVES; waiting++) {
      runs.add(site.api().start(site.scenario, "{\"seed\": %s}".formatted(runs.size() + 2)));
    }
  }

  private Callable<Void> reader(int number, Instant end) {
    List<String> names = List.copyOf(pages.keySet());
    return () -> {
      for (int turn = number; Instant.now().isBefore(end); turn++) {
        String name = names.get(turn % names.size());
        if (turn == number) {
          open(pages.get(name), times.get(name), all, first);
        } else {
          open(pages.get(name), times.get(name), all);
        }
      }
      return null;
    };
  }

  private void open(String address, Times... records) throws Exception {
    try {
      double seconds = Times.of(() -> site.open(address));
      List.of(records).forEach(record -> record.add(seconds));
    } catch (IOException e) {
      errors.add(e.toString());
    }
  }

  private void print(int seconds) {
    System.out.println("| Page | Requests | Median, ms | 95%, ms | Longest, ms |");
    System.out.println("|---|--:|--:|--:|--:|");
    times.forEach(ReaderLoad::printRow);
    printRow("all", all);
    printRow("each reader's first", first);
    printRow("readiness", readiness);
    System.out.printf(
        Locale.ROOT,
        "%n%d readers for %d s: %.0f requests a second, %d errors. Both solves were running at %d"
            + " of %d looks.%n",
        readerCount,
        seconds,
        (double) all.count() / seconds,
        errors.size(),
        looksWithBothSolving,
        looks);
    errors.stream().distinct().forEach(System.out::println);
  }

  private static void printRow(String name, Times of) {
    System.out.printf(
        Locale.ROOT,
        "| %s | %d | %.0f | %.0f | %.0f |%n",
        name,
        of.count(),
        1000 * of.median(),
        1000 * of.quantile(0.95),
        1000 * of.quantile(1));
  }
}
