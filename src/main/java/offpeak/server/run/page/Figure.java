package offpeak.server.run.page;

import java.util.function.Function;
import offpeak.model.Spread;
import offpeak.server.web.Figures;

/**
 * One of the few figures that open a run's page. Parts that do not apply are empty.
 *
 * @param trend {@code better} or {@code worse}, if the figure visibly changed
 */
public record Figure(
    String id, String label, String before, String after, String trend, String unit, String range) {

  static Figure single(String id, String label, String value, String unit, String range) {
    return new Figure(id, label, "", value, "", unit, range);
  }

  /** A figure of which less is better. */
  static Figure change(String id, String label, double before, double after, String unit) {
    String from = Figures.number(before);
    String to = Figures.number(after);
    String trend = from.equals(to) ? "" : after < before ? "better" : "worse";
    return new Figure(id, label, from, to, trend, unit, "");
  }

  static Figure change(String id, String label, Spread before, Spread after, String unit) {
    Figure means = change(id, label, before.mean(), after.mean(), unit);
    String ranges = brief(before) + " → " + brief(after);
    return new Figure(id, label, means.before, means.after, means.trend, unit, ranges);
  }

  /** A range of numbers that are never negative. */
  static String brief(Spread spread) {
    return joined(Figures.number(spread.p05()), "–", Figures.number(spread.p95()));
  }

  static String range(Spread spread, Function<Number, String> text) {
    return joined(text.apply(spread.p05()), " to ", text.apply(spread.p95()));
  }

  private static String joined(String low, String between, String high) {
    return low.equals(high) ? low : low + between + high;
  }
}
