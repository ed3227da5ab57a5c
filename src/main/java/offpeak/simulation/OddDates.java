package offpeak.simulation;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Weekdays;

/**
 * Finds recorded dates that are unlike their peers: the dates on the same day of the week, or where
 * those are few, all working days or all weekend days. Medians stand for what is usual, so one odd
 * date does not make the others look odd.
 */
public final class OddDates {
  /** A median needs this many dates to outvote one. */
  private static final int FEWEST_PEERS = 3;

  /** Where every other date has this many users, chance leaves none once in 20,000 times. */
  private static final int NEVER_EMPTY = 10;

  private static final int OUTAGE_MINUTES = 120;
  private static final double GAP_LOAD = 0.2;
  private static final double GAP_SHARE_OF_DAY = 0.1;
  private static final double UNUSUAL_CHANGE = 0.2;

  /** Standard deviations: a year of ordinary dates then seldom has one that is marked. */
  private static final double UNUSUAL_DEVIATIONS = 4;

  /** Turns a median absolute deviation into a normal distribution's standard deviation. */
  private static final double MAD_TO_DEVIATION = 1.4826;

  /** What is odd about a date. */
  public enum Kind {
    PART_OF_DAY("Part of a day"),
    OUTAGE("Outage"),
    HOLIDAY("Like a weekend"),
    QUIET("Unusually quiet"),
    BUSY("Unusually busy");

    private final String label;

    Kind(String label) {
      this.label = label;
    }

    public String label() {
      return label;
    }
  }

  /** An odd date, with a sentence that says what was seen. */
  public record OddDate(LocalDate date, Kind kind, String reason) {}

  private final Baseline baseline;
  private final Network network;
  private final double[][] bySlot;

  private OddDates(Baseline baseline) {
    this.baseline = baseline;
    this.network = baseline.network();
    this.bySlot = new double[baseline.days()][network.slots()];
    for (int day = 0; day < bySlot.length; day++) {
      for (int node = 0; node < network.nodes(); node++) {
        bySlot[day][network.slotOf(node)] += baseline.users(day, node);
      }
    }
  }

  public static List<OddDate> of(Baseline baseline) {
    OddDates finder = new OddDates(baseline);
    List<OddDate> odd = new ArrayList<>();
    for (int day = 0; day < baseline.network().dates().size(); day++) {
      finder.judge(day).ifPresent(odd::add);
    }
    return odd;
  }

  private Optional<OddDate> judge(int day) {
    int[] sameWeekday = days(other -> date(other).getDayOfWeek() == date(day).getDayOfWeek());
    int[] sameKind = days(other -> isWeekend(other) == isWeekend(day));
    int[] peers = sameWeekday.length >= FEWEST_PEERS ? sameWeekday : sameKind;
    if (peers.length < FEWEST_PEERS) {
      // Any other dates can still show that records are missing.
      int[] all = days(other -> true);
      return all.length < FEWEST_PEERS ? Optional.empty() : gap(day, all);
    }
    return gap(day, peers)
        .or(() -> holiday(day, peers))
        .or(() -> outage(day, peers))
        .or(() -> unusualTotal(day, peers, sameKind));
  }

  private Optional<OddDate> gap(int day, int[] peers) {
    double[] usual = usualDay(peers);
    int[] missing =
        IntStream.range(0, usual.length)
            .filter(
                slot -> usual[slot] >= NEVER_EMPTY && bySlot[day][slot] < GAP_LOAD * usual[slot])
            .toArray();
    double lost = Arrays.stream(missing).mapToDouble(slot -> usual[slot]).sum();
    if (missing.length == 0 || lost < GAP_SHARE_OF_DAY * Arrays.stream(usual).sum()) {
      return Optional.empty();
    }
    return found(
        day,
        Kind.PART_OF_DAY,
        "%s of the day's %s slots have next to no load, the first at %s."
            .formatted(missing.length, usual.length, network.day().clock(missing[0])));
  }

  private Optional<OddDate> holiday(int day, int[] peers) {
    int[] weekend = days(this::isWeekend);
    if (isWeekend(day) || weekend.length < 2) {
      return Optional.empty();
    }
    double[] working = usualDay(peers);
    double fromWorking = distance(bySlot[day], working);
    boolean far = fromWorking > UNUSUAL_CHANGE / 2 * Arrays.stream(working).sum();
    return far && 2 * distance(bySlot[day], usualDay(weekend)) < fromWorking
        ? found(day, Kind.HOLIDAY, "Its load follows a weekend's, as on a holiday.")
        : Optional.empty();
  }

  private Optional<OddDate> outage(int day, int[] peers) {
    List<String> silent = new ArrayList<>();
    for (int cell = 0; cell < network.cells().size(); cell++) {
      int minutes = 0;
      for (int slot = 0; slot < network.slots() && minutes < OUTAGE_MINUTES; slot++) {
        int node = network.node(cell, slot);
        boolean down =
            baseline.users(day, node) == 0
                && Arrays.stream(peers)
                    .allMatch(other -> other == day || baseline.users(other, node) >= NEVER_EMPTY);
        minutes = down ? minutes + network.day().slotMinutes() : 0;
      }
      if (minutes >= OUTAGE_MINUTES) {
        silent.add(network.cells().get(cell).id());
      }
    }
    if (silent.isEmpty()) {
      return Optional.empty();
    }
    String others = silent.size() == 1 ? "" : " and %s more".formatted(silent.size() - 1);
    return found(
        day,
        Kind.OUTAGE,
        "For two hours or more, no one is in cell \"%s\"%s.".formatted(silent.get(0), others));
  }

  private Optional<OddDate> unusualTotal(int day, int[] peers, int[] sameKind) {
    double usual = median(peers, this::total);
    double middle = median(sameKind, this::total);
    double deviation =
        MAD_TO_DEVIATION * median(sameKind, other -> Math.abs(total(other) - middle));
    double change = total(day) - usual;
    double noise = UNUSUAL_DEVIATIONS * Math.max(deviation, Math.sqrt(usual));
    if (usual == 0 || Math.abs(change) <= Math.max(UNUSUAL_CHANGE * usual, noise)) {
      return Optional.empty();
    }
    return found(
        day,
        change < 0 ? Kind.QUIET : Kind.BUSY,
        "Its load is %s%% %s that of dates like it."
            .formatted(Math.round(100 * Math.abs(change) / usual), change < 0 ? "below" : "above"));
  }

  private Optional<OddDate> found(int day, Kind kind, String reason) {
    return Optional.of(new OddDate(date(day), kind, reason));
  }

  private double[] usualDay(int[] days) {
    return IntStream.range(0, network.slots())
        .mapToDouble(slot -> median(days, day -> bySlot[day][slot]))
        .toArray();
  }

  private static double distance(double[] one, double[] other) {
    return IntStream.range(0, one.length).mapToDouble(i -> Math.abs(one[i] - other[i])).sum();
  }

  private static double median(int[] days, IntToDoubleFunction value) {
    double[] sorted = Arrays.stream(days).mapToDouble(value).sorted().toArray();
    return (sorted[(sorted.length - 1) / 2] + sorted[sorted.length / 2]) / 2;
  }

  private double total(int day) {
    return Arrays.stream(bySlot[day]).sum();
  }

  private int[] days(IntPredicate which) {
    return IntStream.range(0, bySlot.length).filter(which).toArray();
  }

  private boolean isWeekend(int day) {
    return Weekdays.WEEKEND.includes(date(day));
  }

  private LocalDate date(int day) {
    return network.dates().get(day);
  }
}
