package offpeak.intake.counters;

import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import offpeak.intake.cells.SeenCells;
import offpeak.intake.counters.CapacityEvidence.OfCell;
import offpeak.intake.records.Shares;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.Origin;

/** Gives cells the capacities that their utilisation shows, on all the dates that were read. */
final class Capacities {
  private static final int MOST_POINTS_OF_CELL = 1500;
  private static final int MOST_POINTS = 4_000_000;

  private Capacities() {}

  /** Fits each of the {@code used} cells. A capacity that a file gives stays. */
  static CapacityEvidence derive(
      SeenCells cells, List<Series> series, BitSet used, double limit, Notes notes) {
    int kept = Math.min(MOST_POINTS_OF_CELL, 1 + MOST_POINTS / used.cardinality());
    List<OfCell> fitted = new ArrayList<>();
    for (int cell : used.stream().toArray()) {
      Series own = series.get(cell);
      int[] both =
          IntStream.range(0, own.size()).filter(i -> !Double.isNaN(own.utilisation(i))).toArray();
      double[] users = Arrays.stream(both).mapToDouble(own::users).toArray();
      double[] utilisation = Arrays.stream(both).mapToDouble(own::utilisation).toArray();
      CapacityFit fit = CapacityFit.of(users, utilisation, limit);
      if (fit != null) {
        fitted.add(
            new OfCell(
                cells.id(cell),
                fit,
                cells.givenCapacity(cell),
                sample(users, kept),
                sample(utilisation, kept)));
        cells.derive(cell, fit.capacity(), fit.origin());
      }
    }
    fitted.sort(
        Comparator.comparingDouble(
                (OfCell cell) -> -(double) cell.fit().over() / cell.fit().periods())
            .thenComparing(OfCell::id));
    explain(fitted, Shares.percent(limit), notes);
    return new CapacityEvidence(limit, List.copyOf(fitted));
  }

  /** Without users, a percent of utilisation stands for one, so the limit is the capacity. */
  static void takeLimit(SeenCells cells, BitSet used, double limit, Notes notes) {
    int capacity = (int) Math.round(100 * limit);
    used.stream().forEach(cell -> cells.derive(cell, capacity, Origin.MEASURED));
    notes.warn(
        ("No column counts the mean users, so a percent of utilisation stands for one user, and a cell's capacity is"
                + " the limit of %s (--utilisation-limit). If one does, name it with --column users=NAME.")
            .formatted(capacity));
    if (used.stream().anyMatch(cell -> cells.givenCapacity(cell) != null)) {
      notes.warn(
          "Capacities that a file gives were kept, so they must be in percent of utilisation too.");
    }
  }

  private static FloatList sample(double[] values, int most) {
    int size = Math.min(most, values.length);
    FloatList sample = new FloatArrayList(size);
    for (long i = 0; i < size; i++) {
      sample.add((float) values[(int) (i * values.length / size)]);
    }
    return sample;
  }

  private static void explain(List<OfCell> fitted, String limit, Notes notes) {
    int measured = derived(fitted, fit -> fit.origin() == Origin.MEASURED).size();
    int extrapolated = derived(fitted, fit -> fit.origin() == Origin.EXTRAPOLATED).size();
    if (measured > 0) {
      notes.assumed(
          "The capacity of %s was measured: it is exceeded as often as %s utilisation is (--utilisation-limit)."
              .formatted(Words.count(measured, "cell"), limit));
    }
    if (extrapolated > 0) {
      notes.estimated(
          "The capacity of %s was extrapolated along a line to %s utilisation, which they seldom cross."
              .formatted(Words.count(extrapolated, "cell"), limit));
    }
    List<String> unexplained = derived(fitted, CapacityFit::isUnexplained);
    if (!unexplained.isEmpty()) {
      notes.warn(
          "In %s the users do not explain the utilisation, so the capacity is unsure and moving users may not help: %s."
              .formatted(Words.count(unexplained.size(), "cell"), Words.some(unexplained)));
    }
  }

  private static List<String> derived(List<OfCell> fitted, Predicate<CapacityFit> test) {
    return fitted.stream()
        .filter(cell -> cell.given() == null && test.test(cell.fit()))
        .map(OfCell::id)
        .toList();
  }
}
