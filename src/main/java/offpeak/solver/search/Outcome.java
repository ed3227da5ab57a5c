package offpeak.solver.search;

/**
 * What a schedule does on some simulated days.
 *
 * @param value the mean of {@code objective − penalty × overload}, less a constant of the scenario
 * @param spend the mean spend plus a margin, so that other days are likely to cost less: its
 *     standard error, or more if few days tell that error badly
 */
public record Outcome(double value, double meanSpend, double spend) {

  static Outcome of(double[] values, double[] spends) {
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
