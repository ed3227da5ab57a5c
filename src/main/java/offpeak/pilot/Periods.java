package offpeak.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/**
 * Some later days of a panel beside some earlier ones, like with like. Each later day is matched
 * with the earlier days on the same day of the week. Where the earlier days lack one of those, all
 * working days stand in for a working day, and all weekend days for a weekend day.
 */
final class Periods {
  /** A figure for each day and node. */
  @FunctionalInterface
  interface Daily {
    double at(int day, int node);
  }

  final Panel panel;
  final int[] earlier;

  /** Only those that have a match. */
  final int[] later;

  /** For each cell, the share that each earlier day has in its reference. */
  private final double[][] weights;

  private final double[] reference;
  private final double[] seen;
  private final Map<Integer, int[]> matches = new HashMap<>();

  Periods(Panel panel, int[] earlier, int[] later, int[] cells) {
    this.panel = panel;
    this.earlier = earlier;
    Arrays.stream(later).forEach(day -> matches.put(day, match(day, later)));
    this.later = Arrays.stream(later).filter(day -> matchesOf(day).length > 0).toArray();
    weights = new double[panel.network.cells().size()][0];
    reference = new double[panel.network.nodes()];
    seen = new double[reference.length];
    Arrays.stream(cells).forEach(this::compare);
  }

  /** Positions in {@link #earlier}. */
  private int[] match(int day, int[] days) {
    boolean everyWeekday =
        Arrays.stream(days)
            .filter(other -> panel.isWeekend(other) == panel.isWeekend(day))
            .allMatch(other -> sameWeekday(other).length > 0);
    return everyWeekday ? sameWeekday(day) : sameKind(day);
  }

  private int[] sameWeekday(int day) {
    return IntStream.range(0, earlier.length)
        .filter(at -> panel.date(earlier[at]).getDayOfWeek() == panel.date(day).getDayOfWeek())
        .toArray();
  }

  private int[] sameKind(int day) {
    return IntStream.range(0, earlier.length)
        .filter(at -> panel.isWeekend(earlier[at]) == panel.isWeekend(day))
        .toArray();
  }

  private int[] matchesOf(int day) {
    return Objects.requireNonNullElseGet(matches.get(day), () -> sameKind(day));
  }

  /** The earlier days, as positions, that stand for a day in a cell; none if it was down. */
  private int[] peers(int day, int cell) {
    if (!panel.isUp(day, cell)) {
      return new int[0];
    }
    int[] peers = inService(matchesOf(day), cell);
    return peers.length > 0 ? peers : inService(sameKind(day), cell);
  }

  private int[] inService(int[] positions, int cell) {
    return Arrays.stream(positions).filter(at -> panel.isUp(earlier[at], cell)).toArray();
  }

  private void compare(int cell) {
    int[] days = Arrays.stream(later).filter(day -> peers(day, cell).length > 0).toArray();
    if (days.length == 0) {
      return;
    }
    weights[cell] = new double[earlier.length];
    for (int day : days) {
      int[] peers = peers(day, cell);
      for (int at : peers) {
        weights[cell][at] += 1.0 / peers.length / days.length;
      }
    }
    for (int slot = 0; slot < panel.network.slots(); slot++) {
      int node = panel.network.node(cell, slot);
      reference[node] = mean(panel::users, node);
      for (int day : days) {
        seen[node] += (double) panel.users(day, node) / days.length;
      }
    }
  }

  /** Whether a cell was in service in both periods. */
  boolean has(int cell) {
    return weights[cell].length > 0;
  }

  /** The mean load of the earlier days that match the later ones. */
  double reference(int node) {
    return reference[node];
  }

  /** The mean load of the later days. */
  double seen(int node) {
    return seen[node];
  }

  /** A figure of the earlier days, weighted as the reference is. */
  double mean(Daily figure, int node) {
    double[] shares = weights[node / panel.network.slots()];
    double mean = 0;
    for (int at = 0; at < shares.length; at++) {
      mean += shares[at] * figure.at(earlier[at], node);
    }
    return mean;
  }

  /** The reference for one day alone, earlier or later, by slot; empty if the cell has none. */
  double[] referenceOn(int day, int cell) {
    int[] peers = peers(day, cell);
    double[] loads = new double[peers.length == 0 ? 0 : panel.network.slots()];
    for (int slot = 0; slot < loads.length; slot++) {
      for (int at : peers) {
        loads[slot] +=
            (double) panel.users(earlier[at], panel.network.node(cell, slot)) / peers.length;
      }
    }
    return loads;
  }

  /**
   * One earlier day's part in a cell's reference.
   *
   * @param alike the days of its kind on which the cell was in service, itself included
   */
  record Part(int day, double weight, List<Integer> alike) {
    /** How far the day lies from the mean of its kind. */
    double deviation(Daily figure, int node) {
      double sum = 0;
      for (int other : alike) {
        sum += figure.at(other, node);
      }
      return figure.at(day, node) - sum / alike.size();
    }

    /** Deviations from a mean that holds the day itself are too small by this factor. */
    double correction() {
      return alike.size() < 2 ? 0 : alike.size() / (alike.size() - 1.0);
    }
  }

  List<Part> parts(int cell) {
    List<Part> parts = new ArrayList<>();
    for (int at = 0; at < weights[cell].length; at++) {
      if (weights[cell][at] > 0) {
        int[] alike = inService(sameKind(earlier[at]), cell);
        parts.add(
            new Part(
                earlier[at],
                weights[cell][at],
                Arrays.stream(alike).mapToObj(other -> earlier[other]).toList()));
      }
    }
    return parts;
  }
}
