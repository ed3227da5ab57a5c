package offpeak.pilot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offpeak.model.Background;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Weekdays;
import offpeak.model.Wording;
import offpeak.simulation.Baseline;
import offpeak.simulation.OddDates;
import offpeak.simulation.OddDates.OddDate;

/**
 * The users at each node of one network, on the dates before a pilot and then on those during it. A
 * day is a position among all these dates. Odd dates and outages are marked, and named in warnings.
 */
final class Panel {
  /** Chance leaves a slot with this many users empty once in 20,000 times. */
  private static final int NEVER_EMPTY = 10;

  private static final int FEWEST_FOR_MEDIAN = 3;
  private static final int OUTAGE_MINUTES = 120;
  private static final double OUTAGE_SHARE_OF_DAY = 0.1;
  private static final int NEVER_EMPTY_DAY = 50;

  final Network network;
  private final List<LocalDate> dates = new ArrayList<>();
  private final List<int[]> users = new ArrayList<>();
  private final int daysBefore;
  private final Set<LocalDate> leftOut = new HashSet<>();
  private final boolean[][] down;
  private final List<String> warnings = new ArrayList<>();

  /** Takes each date's users by node, and the cells that matter. */
  Panel(
      Network network,
      SortedMap<LocalDate, int[]> before,
      SortedMap<LocalDate, int[]> during,
      int[] cells) {
    this.network = network;
    this.daysBefore = before.size();
    for (SortedMap<LocalDate, int[]> period : List.of(before, during)) {
      dates.addAll(period.keySet());
      users.addAll(period.values());
    }
    down = new boolean[dates.size()][network.cells().size()];
    markOddDates(cells);
    markOutages(cells);
  }

  /** Each date's users by node. */
  static SortedMap<LocalDate, int[]> usersOf(Baseline baseline) {
    SortedMap<LocalDate, int[]> byDate = new TreeMap<>();
    for (LocalDate date : baseline.network().dates()) {
      int day = byDate.size();
      int[] users = new int[baseline.network().nodes()];
      Arrays.setAll(users, node -> baseline.users(day, node));
      byDate.put(date, users);
    }
    return byDate;
  }

  int[] before() {
    return kept(0, daysBefore);
  }

  int[] during() {
    return kept(daysBefore, dates.size());
  }

  private int[] kept(int from, int to) {
    return IntStream.range(from, to).filter(day -> !leftOut.contains(date(day))).toArray();
  }

  LocalDate date(int day) {
    return dates.get(day);
  }

  boolean isWeekend(int day) {
    return Weekdays.WEEKEND.includes(date(day));
  }

  int users(int day, int node) {
    return users.get(day)[node];
  }

  /** Whether a cell was in service on a day. */
  boolean isUp(int day, int cell) {
    return !down[day][cell];
  }

  List<String> warnings() {
    return warnings;
  }

  private void markOddDates(int[] cells) {
    SortedMap<LocalDate, Loads> byDate = new TreeMap<>();
    // A change in the level of all later dates, such as growth, makes none of them odd.
    boolean enough = dates.size() - daysBefore >= FEWEST_FOR_MEDIAN;
    double later = enough ? medianTotal(daysBefore, dates.size(), cells) : 0;
    double levelling = later > 0 ? medianTotal(0, daysBefore, cells) / later : 1;
    for (int day = 0; day < dates.size(); day++) {
      int[] kept = new int[network.nodes()];
      for (int cell : cells) {
        for (int node = network.node(cell, 0); node < (cell + 1) * network.slots(); node++) {
          kept[node] = (int) Math.round(users(day, node) * (day < daysBefore ? 1 : levelling));
        }
      }
      byDate.put(date(day), new Loads(new int[][] {kept}));
    }
    Loads none = Loads.none(1, network.nodes());
    Network joined =
        Network.of(
                network.day(),
                network.currency(),
                network.contracts().subList(0, 1),
                network.applications().subList(0, 1),
                network.cells())
            .withDatedBackground(new Background(none, byDate));
    for (OddDate odd : OddDates.of(new Baseline(joined, Collections.nCopies(dates.size(), none)))) {
      switch (odd.kind()) {
        case PART_OF_DAY, HOLIDAY -> {
          leftOut.add(odd.date());
          warnings.add("%s is left out. %s".formatted(odd.date(), odd.reason()));
        }
        case QUIET, BUSY ->
            warnings.add("%s is unusual, but is kept. %s".formatted(odd.date(), odd.reason()));
        case OUTAGE -> {
          // Only the silent cells are left out, also where an outage lasts for several dates.
        }
      }
    }
  }

  private double medianTotal(int from, int to, int[] cells) {
    double[] totals =
        IntStream.range(from, to).mapToDouble(day -> total(day, cells)).sorted().toArray();
    return totals[totals.length / 2];
  }

  private double total(int day, int[] cells) {
    return Arrays.stream(cells)
        .flatMap(cell -> IntStream.range(network.node(cell, 0), (cell + 1) * network.slots()))
        .mapToDouble(node -> users(day, node))
        .sum();
  }

  private void markOutages(int[] cells) {
    List<String> outages = new ArrayList<>();
    int[] all = kept(0, dates.size());
    for (int cell : cells) {
      double[] working = usualDay(cell, false);
      double[] weekend = usualDay(cell, true);
      List<String> silent = new ArrayList<>();
      for (int day : all) {
        down[day][cell] = isSilent(day, cell, isWeekend(day) ? weekend : working);
        if (down[day][cell]) {
          silent.add(date(day).toString());
        }
      }
      if (!silent.isEmpty()) {
        String when = silent.size() > 2 ? silent.size() + " dates" : Wording.listed(silent);
        outages.add(Wording.quoted(network.cells().get(cell).id()) + " on " + when);
      }
    }
    if (!outages.isEmpty()) {
      warnings.add(
          "An outage, or a gap in the records, leaves out %s on some dates: %s."
              .formatted(Wording.counted(outages.size(), "cell"), PilotWords.some(outages)));
    }
  }

  /** The median of each slot over the earlier dates of one kind, which an outage does not move. */
  private double[] usualDay(int cell, boolean weekend) {
    int[] days = Arrays.stream(before()).filter(day -> isWeekend(day) == weekend).toArray();
    double[] usual = new double[network.slots()];
    for (int slot = 0; slot < usual.length && days.length > 0; slot++) {
      int node = network.node(cell, slot);
      usual[slot] =
          Arrays.stream(days).map(day -> users(day, node)).sorted().toArray()[days.length / 2];
    }
    return usual;
  }

  private boolean isSilent(int day, int cell, double[] usual) {
    int minutes = 0;
    double total = 0;
    for (int slot = 0; slot < usual.length; slot++) {
      int seen = users(day, network.node(cell, slot));
      total += seen;
      minutes = seen == 0 && usual[slot] >= NEVER_EMPTY ? minutes + network.day().slotMinutes() : 0;
      if (minutes >= OUTAGE_MINUTES) {
        return true;
      }
    }
    double usualTotal = Arrays.stream(usual).sum();
    return usualTotal >= NEVER_EMPTY_DAY && total < OUTAGE_SHARE_OF_DAY * usualTotal;
  }
}
