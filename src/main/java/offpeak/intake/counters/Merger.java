package offpeak.intake.counters;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.counters.LoadOptions.Repeats;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import org.jspecify.annotations.Nullable;

/** Makes one counter of a cell's rows for each instant, and accounts for those that it merged. */
final class Merger {
  /** Where no zone is given, these tell the nights on which most clocks go back. */
  private static final List<String> CHANGING_ZONES =
      List.of(
          "Europe/London", "Europe/Paris", "Europe/Athens", "America/New_York", "Australia/Sydney");

  private final Repeats repeats;
  private final List<ZoneId> zones;
  private final int full;
  private final boolean hasUsers;
  private final Set<String> cellsInParts = new LinkedHashSet<>();
  private long copies;
  private long inParts;
  private boolean clocksWentBack;

  /** {@code full} is the written utilisation of a full cell. */
  Merger(Repeats repeats, @Nullable ZoneId zone, int full, boolean hasUsers) {
    this.repeats = repeats;
    this.zones = zone == null ? CHANGING_ZONES.stream().map(ZoneId::of).toList() : List.of(zone);
    this.full = full;
    this.hasUsers = hasUsers;
  }

  /** The counters in the order of time, with utilisation as a share. */
  Series merge(String cell, Series rows) {
    List<IntList> instants = instants(rows);
    Series merged = new Series();
    int usualParts =
        instants.isEmpty()
            ? 0
            : instants.stream().mapToInt(List::size).sorted().toArray()[instants.size() / 2];
    for (IntList parts : instants) {
      int first = parts.getInt(0);
      DoubleSummaryStatistics users = new DoubleSummaryStatistics();
      DoubleSummaryStatistics use = new DoubleSummaryStatistics();
      parts.intStream().mapToDouble(rows::users).filter(Double::isFinite).forEach(users);
      parts
          .intStream()
          .mapToDouble(part -> rows.utilisation(part) / full)
          .filter(share -> share <= Utilisation.MOST)
          .forEach(use);
      boolean twice = parts.size() == 2 * usualParts && isRepeatedHour(rows.start(first));
      clocksWentBack |= twice;
      if ((hasUsers ? users : use).getCount() > (twice ? 2 : 1)) {
        inParts++;
        cellsInParts.add(cell);
      }
      double share = use.getCount() == 0 ? Measure.MISSING : use.getAverage();
      double people = hasUsers ? people(users, twice) : Math.rint(1e7 * share) / 1e5;
      if (!Double.isNaN(people)) {
        merged.add(rows.key(first), rows.seconds(first), people, share, 0);
      }
    }
    return merged;
  }

  private double people(DoubleSummaryStatistics parts, boolean twice) {
    if (parts.getCount() == 0) {
      return Measure.MISSING;
    }
    return repeats == Repeats.MEAN || parts.getCount() == 1
        ? parts.getAverage()
        : parts.getSum() / (twice ? 2 : 1);
  }

  /** The rows of each instant, less copies. */
  private List<IntList> instants(Series rows) {
    int[] order = IntStream.range(0, rows.size()).toArray();
    IntArrays.mergeSort(
        order,
        (one, other) ->
            rows.key(one) == rows.key(other)
                ? Integer.compare(rows.row(one), rows.row(other))
                : Long.compare(rows.key(one), rows.key(other)));
    List<IntList> instants = new ArrayList<>();
    for (int i = 0; i < order.length; i++) {
      int row = order[i];
      int before = order[Math.max(0, i - 1)];
      if (i == 0 || rows.key(before) != rows.key(row)) {
        instants.add(IntArrayList.of(row));
      } else if (rows.row(before) == rows.row(row)
          && Double.compare(rows.users(before), rows.users(row)) == 0) {
        copies++;
      } else {
        instants.get(instants.size() - 1).add(row);
      }
    }
    return instants;
  }

  private boolean isRepeatedHour(long start) {
    LocalDateTime time = LocalDateTime.ofEpochSecond(start, 0, ZoneOffset.UTC);
    return zones.stream()
        .flatMap(zone -> Stream.ofNullable(zone.getRules().getTransition(time)))
        .anyMatch(ZoneOffsetTransition::isOverlap);
  }

  /** Whether some cell has rows that differ for one instant. */
  boolean foundParts() {
    return inParts > 0;
  }

  void explain(Notes notes) {
    if (copies > 0) {
      notes.assumed(
          "Copies of a row count once: %s left out.".formatted(Words.count(copies, "counter")));
    }
    if (clocksWentBack) {
      notes.assumed("The hour that the clocks repeat in autumn has the mean of its two counters.");
    }
    if (inParts == 0) {
      return;
    }
    String found =
        "A cell has several rows for the same time, %s in all (%s)."
            .formatted(Words.count(inParts, "time"), Words.some(cellsInParts));
    if (repeats == Repeats.MEAN) {
      notes.assumed(found + " They were averaged (--repeats).");
    } else if (hasUsers) {
      notes.warn(
          found
              + " They were added, as parts of the cell such as its carriers. --repeats mean averages"
              + " them; if they are different cells, name the columns with --column cell=A+B.");
    } else {
      notes.warn(found + " Their utilisation was averaged.");
    }
  }
}
