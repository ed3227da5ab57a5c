package offpeak.server.run.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import offpeak.model.Band;
import offpeak.model.Figure;
import offpeak.model.Report;
import offpeak.model.Service;
import offpeak.model.Spread;
import offpeak.model.Unit;
import offpeak.server.web.Figures;

/** A line of the table of all figures. */
public record Detail(
    String label, String without, String withoutRange, String with, String withRange) {

  static List<Detail> of(Report report, String currency, String loadUnit) {
    List<Detail> lines = new ArrayList<>();
    for (Figure figure : Figure.values()) {
      Spread with = figure.with(report);
      String label = figure.label() + unit(figure.unit(), currency, loadUnit);
      if (figure.isPaired()) {
        lines.add(both(label, report, figure::of));
      } else if (with != null) {
        lines.add(
            withOnly(
                label, with, figure.unit() == Unit.SHARE ? Figures::percent : Figures::number));
      }
    }

    for (Band band : Band.values()) {
      String label = Figures.capitalised(loadUnit) + "s with " + band.id() + " satisfaction";
      lines.add(both(label, report, service -> service.bands().get(band.rank())));
    }
    return lines;
  }

  private static String unit(Unit unit, String currency, String loadUnit) {
    return switch (unit) {
      case MONEY -> " (" + currency + ")";
      case USERS -> " (" + loadUnit + "s)";
      case SHARE, CELL_SLOTS -> "";
      default -> " (" + unit.words() + ")";
    };
  }

  private static Detail both(String label, Report report, Function<Service, Spread> figure) {
    Spread without = figure.apply(report.without());
    Spread with = figure.apply(report.with());
    return new Detail(
        label,
        Figures.number(without.mean()),
        Figures.range(without, Figures::number),
        Figures.number(with.mean()),
        Figures.range(with, Figures::number));
  }

  private static Detail withOnly(String label, Spread with, Function<Number, String> text) {
    return new Detail(label, "", "", text.apply(with.mean()), Figures.range(with, text));
  }
}
