package offpeak.intake.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Shares;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Words;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.Cell;
import offpeak.model.Customers;
import offpeak.model.DateChoice;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.simulation.Baseline;
import org.jspecify.annotations.Nullable;

/** Looks for the reasons why a run on an imported scenario would tell little. */
final class Examination {
  /** With fewer recorded users at a cell's peak, chance is about half of that peak. */
  private static final int FEWEST_AT_PEAK = 5;

  /** What proposed zones and samples aim at, so that they are not only just enough. */
  private static final int ENOUGH_AT_PEAK = 8;

  private static final int ENOUGH_DATES = 5;

  /** From this share of its capacity on, a cell's users feel the crowd. */
  private static final double NEARLY_FULL = 0.9;

  private static final double LITTLE = 0.1;

  private final Scenario scenario;
  private final Network network;
  private final ImportReport report;
  private final RecordOptions options;
  private final @Nullable UsageOptions usage;
  private final Crowding crowding;
  private final List<Finding> findings = new ArrayList<>();

  Examination(
      Scenario scenario, ImportReport report, RecordOptions options, @Nullable UsageOptions usage) {
    this.scenario = scenario;
    this.network = scenario.network();
    this.report = report;
    this.options = options;
    this.usage = usage;
    this.crowding = new Crowding(Baseline.of(scenario));
  }

  List<Finding> findings() {
    checkPeople();
    checkMovement();
    checkGuessedCapacity();
    if (crowding.hasOverload()) {
      checkReliefWithinReach();
    } else {
      checkCongestion();
    }
    checkDates();
    checkTimezone();
    return findings;
  }

  private void checkPeople() {
    int count = usage == null ? 1 : usage.count();
    double peak = crowding.typicalPeak() / count;
    if (peak >= FEWEST_AT_PEAK) {
      return;
    }
    List<Remedy> remedies = new ArrayList<>();
    int zones = (int) Math.max(1, crowding.busiestSlot() / count / ENOUGH_AT_PEAK);
    if (zones < network.cells().size()) {
      remedies.add(
          network.cells().stream().anyMatch(cell -> cell.lat() != null)
              ? Remedy.of("Group the cells into " + Words.count(zones, "zone"), "zones", zones)
              : Remedy.byUser("Add a cell list with coordinates, and group the cells into zones"));
    }
    if (usage != null && usage.oneIn() > 1) {
      double oneIn = Math.max(1, Math.floor(usage.oneIn() * peak / ENOUGH_AT_PEAK));
      String share = Shares.percent(1 / oneIn);
      remedies.add(Remedy.of("Keep " + share + " of the subscribers", "sample", share));
    } else if (usage != null) {
      remedies.add(Remedy.byUser("Export the records of more subscribers"));
    }
    findings.add(
        new Finding(
            true,
            String.format(
                Locale.ROOT,
                "There are too few people for %s: at its peak, a typical one has %.1f recorded"
                    + " users. A schedule would follow chance.",
                Words.count(network.cells().size(), options.zones() == null ? "cell" : "zone"),
                peak),
            remedies));
  }

  private void checkMovement() {
    Customers customers = scenario.customers();
    if (IntStream.range(0, customers.demands()).anyMatch(this::canMove)) {
      return;
    }
    Remedy remedy =
        customers.demands() == 0 && usage == null
            ? Remedy.byUser("Let a larger share of the users move, or group the cells into zones")
            : options.shift() == 0
                ? Remedy.of("Let requests move by one slot", "shift", 1)
                : Remedy.byUser(
                    "Choose shorter slots, or price only the applications that can wait");
    findings.add(
        new Finding(
            true, "No request can move, so discounts can change nothing.", List.of(remedy)));
  }

  private boolean canMove(int demand) {
    Customers customers = scenario.customers();
    int allowed = customers.firstOption(demand + 1) - customers.firstOption(demand);
    return allowed > customers.requests(demand);
  }

  private void checkGuessedCapacity() {
    long guessed = network.cells().stream().filter(Cell::estimated).count();
    if (guessed == 0) {
      return;
    }
    List<Remedy> remedies = new ArrayList<>();
    remedies.add(Remedy.byUser("Add a cell list with the users that each cell can serve"));
    if (usage == null) {
      remedies.add(Remedy.byUser("Export the downlink PRB utilisation beside the users"));
    }
    boolean all = guessed == network.cells().size();
    findings.add(
        new Finding(
            all,
            all
                ? "No capacity is known. Each cell's is set to its peak, so none is ever"
                    + " overloaded, and a run cannot tell whether discounts are needed."
                : "The capacity of %s out of %s is set to the peak, so congestion there goes unseen."
                    .formatted(Words.count(guessed, "cell"), network.cells().size()),
            remedies));
  }

  private void checkCongestion() {
    if (network.cells().stream().allMatch(Cell::estimated)) {
      return;
    }
    double fullest = crowding.fullest();
    List<Remedy> remedies = new ArrayList<>();
    if (options.zones() != null && crowding.typicalPeak() >= ENOUGH_AT_PEAK) {
      remedies.add(
          Remedy.of("Keep the cells apart, since zones even out their peaks", "zones", ""));
    }
    if (usage != null && fullest > 0 && fullest <= 0.5) {
      addScale(usage, fullest, remedies);
    }
    remedies.add(Remedy.byUser("Check that the capacities count users, or export a busier area"));
    findings.add(
        new Finding(
            fullest < NEARLY_FULL,
            "No cell is overloaded: the fullest reaches %s of its capacity. Discounts have %s to relieve."
                .formatted(percent(fullest), fullest < NEARLY_FULL ? "next to nothing" : "little"),
            remedies));
  }

  /** Only the user knows the true scale, so the label makes the least that matters a condition. */
  private static void addScale(UsageOptions usage, double fullest, List<Remedy> remedies) {
    long scale = (long) (usage.scale() / fullest) + 1;
    if (scale * usage.oneIn() <= Limits.COUNT) {
      remedies.add(
          Remedy.of(
              "If the records are a sample, say how many people each subscriber stands for;"
                  + " congestion begins at "
                  + scale,
              "scale",
              scale));
    }
  }

  private void checkReliefWithinReach() {
    if (crowding.allDayShare() > 0.5) {
      findings.add(
          new Finding(
              crowding.allDayShare() > 1 - LITTLE,
              "%s of the overload would stay even if each cell's load were even over the day. That takes more capacity, not discounts."
                  .formatted(percent(crowding.allDayShare())),
              List.of(
                  usage != null && usage.poolDays()
                      ? allDates("Keep the days apart, since pooling adds them up")
                      : Remedy.byUser("Check that the capacities count users at one time"))));
    } else if (crowding.movableShare() < LITTLE) {
      findings.add(
          new Finding(
              crowding.movableShare() == 0,
              "Requests that can move could take away at most %s of the overload."
                  .formatted(percent(crowding.movableShare())),
              List.of(
                  Remedy.byUser(
                      usage == null
                          ? "Check the share of the users who can move"
                          : "Check which applications have a price"))));
    }
  }

  private void checkDates() {
    int dates = network.dates().size();
    if (dates >= ENOUGH_DATES) {
      return;
    }
    boolean tookAll = DateChoice.ALL.equals(options.dates().choice());
    Remedy remedy =
        !tookAll && report.days().size() > Math.max(1, dates)
            ? allDates("Take all whole dates of the export")
            : Remedy.byUser("Export two weeks or more");
    findings.add(
        new Finding(
            false,
            dates <= 1
                ? "The scenario has one day, so a schedule cannot be tested on days that it has"
                    + " not seen. Its figures will be too good."
                : "With only %s dates, the range of what to expect on a new day will be wide."
                    .formatted(dates),
            List.of(remedy)));
  }

  private Remedy allDates(String label) {
    Map<String, String> changed = new HashMap<>(Map.of("dates", "all"));
    if (options.day() != null) {
      changed.put("day", "");
    }
    if (usage != null && usage.poolDays()) {
      changed.put("pool-days", "");
    }
    return new Remedy(label, changed);
  }

  private void checkTimezone() {
    if (options.timezone() != null || report.timezones().isEmpty()) {
      return;
    }
    String zone = report.timezones().get(0);
    findings.add(
        new Finding(
            false,
            "The times have the offsets of a zone such as %s, but the slots follow UTC, so peaks show at the wrong hours."
                .formatted(zone),
            List.of(Remedy.of("Use the time zone " + zone, "timezone", zone))));
  }

  private static String percent(double share) {
    return (share > 0 && share < 0.01 ? "under 1" : Long.toString(Math.round(100 * share))) + "%";
  }
}
