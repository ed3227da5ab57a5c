package offpeak.solver.search;

import java.util.List;
import java.util.stream.IntStream;

/**
 * What a schedule does on some simulated days.
 *
 * @param value the mean of {@code objective − penalty × overload}, or of profit, less a constant of
 *     the scenario
 * @param spend the mean spend plus a margin, so that other days are likely to cost less: its
 *     standard error, or more if few days tell that error badly. On many dates it is the standard
 *     error among the dates.
 */
public record Outcome(double value, double meanSpend, double spend) {

  /** Dates of different kinds, as in a whole week, differ by design and not by chance. */
  private static final double MOST_MARGIN_FOR_DATES = 0.1;

  /** The outcome of days that played so many dates in turn. */
  static Outcome of(double[] values, double[] spends, int dates) {
    Outcome all = of(values, spends);
    int played = Math.min(dates, spends.length);
    if (played == 1) {
      return all;
    }
    double squares = 0;
    for (Outcome date : ofEachDate(values, spends, played)) {
      squares += (date.meanSpend - all.meanSpend) * (date.meanSpend - all.meanSpend);
    }
    double error = Math.sqrt(squares / (played - 1) / dates);
    double margin = Math.min(error, MOST_MARGIN_FOR_DATES * all.meanSpend);
    return new Outcome(all.value, all.meanSpend, all.meanSpend + margin);
  }

  static List<Outcome> ofEachDate(double[] values, double[] spends, int dates) {
    return IntStream.range(0, dates)
        .mapToObj(date -> of(every(dates, date, values), every(dates, date, spends)))
        .toList();
  }

  private static double[] every(int step, int first, double[] days) {
    return IntStream.iterate(first, day -> day < days.length, day -> day + step)
        .mapToDouble(day -> days[day])
        .toArray();
  }

  private static Outcome of(double[] values, double[] spends) {
    int days = values.length;
    double value = 0;
    double spend = 0;
    for (int day = 0; day < days; day++) {
      value += values[day];
      spend += spends[day];
    }
    double squares = 0;
    for (double paid : spends) {
      squares += (paid - spend / days) * (paid - spend / days);
    }
    double error = days == 1 ? 0 : Math.sqrt(squares / (days - 1) / days);
    return new Outcome(
        value / days, spend / days, spend / days + (1 + 2 / Math.sqrt(days)) * error);
  }
}
