package offpeak.server.run.page;

import offpeak.model.Figure;
import offpeak.model.Report;
import offpeak.model.Spread;
import offpeak.server.web.Figures;

/**
 * One of the few figures that open a run's page. Parts that do not apply are empty.
 *
 * @param trend {@code better} or {@code worse}, if the figure visibly changed
 */
public record Headline(
    String id, String label, String before, String after, String trend, String unit, String range) {

  static Headline single(String id, String label, String value, String unit, String range) {
    return new Headline(id, label, "", value, "", unit, range);
  }

  /** A figure of which less is better. */
  static Headline change(Figure figure, Report report, String loadUnit) {
    Spread before = figure.of(report.without());
    Spread after = figure.of(report.with());
    String from = Figures.number(before.mean());
    String to = Figures.number(after.mean());
    String trend = from.equals(to) ? "" : after.mean() < before.mean() ? "better" : "worse";
    String id = figure.key().replace('_', '-');
    return new Headline(
        id,
        figure.label(),
        from,
        to,
        trend,
        figure.help().replaceFirst("^users", loadUnit + "s"),
        Figures.range(after, Figures::number));
  }
}
