package offpeak.intake.counters;

import it.unimi.dsi.fastutil.ints.Int2IntMap;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.Day;
import offpeak.model.Limits;

/** The users at each node, on each date or on the mean day. A zone has the sum of its cells'. */
final class NodeUsers {
  /** Keeps a mean such as (0.1 + 0.2 + 1.2) / 3 from falling short of its half. */
  private static final double ROUNDING_SLACK = 1e-9;

  /** The share of all users that rounding may add or take without a warning. */
  private static final double HARMLESS_ROUNDING = 0.05;

  private static final int BYTES_PER_NODE = 24;

  private final Day day;
  private final Int2IntMap layerOfDay = new Int2IntOpenHashMap();
  private final double[][] users;
  private final List<String> gaps = new ArrayList<>();
  private long gapCount;
  private long filled;
  private double most;

  /** Each of the {@code days} gets a layer of its own if they are kept {@code apart}. */
  NodeUsers(Day day, int cells, List<Integer> days, boolean apart) {
    this.day = day;
    int layers = apart ? days.size() : 1;
    Limits.requireHeap((long) BYTES_PER_NODE * layers * cells * day.slots(), "this scenario");
    this.users = new double[layers][cells * day.slots()];
    layerOfDay.defaultReturnValue(-1);
    days.forEach(each -> layerOfDay.put((int) each, apart ? layerOfDay.size() : 0));
  }

  /** Adds a cell's users to those of the scenario's cell at {@code target}. */
  void add(String id, Series cell, int target) {
    double[][] sums = new double[day.slots()][users.length];
    int[][] counters = new int[day.slots()][users.length];
    Coverage.forEachSlot(
        cell,
        day,
        (date, slot, people) -> {
          int layer = layerOfDay.get(date);
          if (layer >= 0) {
            sums[slot][layer] += people;
            counters[slot][layer]++;
            most = Math.max(most, people);
          }
        });
    for (int slot = 0; slot < day.slots(); slot++) {
      double[] means = sums[slot];
      int[] counted = counters[slot];
      Arrays.setAll(means, layer -> means[layer] / counted[layer]);
      double usual =
          Arrays.stream(means).filter(Double::isFinite).average().orElse(Measure.MISSING);
      if (Double.isNaN(usual)) {
        if (++gapCount <= ImportReport.LISTED) {
          gaps.add(id + " at " + day.clock(slot));
        }
        continue;
      }
      for (int layer = 0; layer < users.length; layer++) {
        users[layer][target * day.slots() + slot] += counted[layer] > 0 ? means[layer] : usual;
        filled += counted[layer] > 0 ? 0 : 1;
      }
    }
  }

  /** Each layer's users, rounded half up. It notes what was missing, and what rounding cost. */
  long[][] rounded(Notes notes) {
    long[][] whole = new long[users.length][];
    Arrays.setAll(
        whole,
        layer ->
            Arrays.stream(users[layer])
                .mapToLong(mean -> (long) (mean + 0.5 + ROUNDING_SLACK))
                .toArray());
    if (gapCount > 0) {
      notes.warn(
          "Counters are missing for %s, which got no users: %s."
              .formatted(Words.count(gapCount, "cell-slot"), Words.some(gaps, gapCount)));
    }
    if (filled > 0) {
      notes.estimated(
          "Where a cell-slot has no counter on a date, it got its mean over the other dates: %s in all."
              .formatted(Words.count(filled, "time")));
    }
    double exact = Arrays.stream(users).flatMapToDouble(Arrays::stream).sum();
    double change = Arrays.stream(whole).flatMapToLong(Arrays::stream).sum() / exact - 1;
    if (Math.abs(change) > HARMLESS_ROUNDING) {
      notes.warn(
          String.format(
              Locale.ROOT,
              "The loads are so small that rounding to whole users %s %.0f%% of them. --zones adds cells up before it rounds.",
              change < 0 ? "lost" : "added",
              100 * Math.abs(change)));
    }
    if (most > 0 && most <= 1) {
      notes.warn(
          "No cell ever has more than one user. If these figures are shares of the cell in use, name their column with --column utilisation=NAME.");
    }
    return whole;
  }
}
