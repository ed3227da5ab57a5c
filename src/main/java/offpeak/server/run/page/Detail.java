package offpeak.server.run.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import offpeak.model.Band;
import offpeak.model.Report;
import offpeak.model.Service;
import offpeak.model.Spread;
import offpeak.server.web.Figures;

/** A line of the table of all figures. */
public record Detail(
    String label, String without, String withoutRange, String with, String withRange) {

  static List<Detail> of(Report report, String currency) {
    List<Detail> lines = new ArrayList<>();
    lines.add(both("Overload (users)", report, Service::overload));
    lines.add(both("Overloaded cell-slots", report, Service::overloadedNodes));
    lines.add(both("Peak-to-average ratio", report, Service::peakToAverage));
    List<Band> bands = List.of(Band.values());
    for (Band band : bands) {
      String label = "Users with " + band.id() + " satisfaction";
      lines.add(both(label, report, service -> service.bands().get(bands.indexOf(band))));
    }
    lines.add(both("Objective (points)", report, Service::objective));
    lines.add(withOnly("Gain (points)", report.gain(), Figures::signed));
    lines.add(withOnly("Requests moved in time", report.movedInTime(), Figures::number));
    lines.add(
        withOnly("Requests moved to another cell", report.movedToAnotherCell(), Figures::number));
    lines.add(withOnly("Spend (" + currency + ")", report.spend(), Figures::number));
    lines.add(withOnly("Spend as a share of revenue", report.spendShare(), Figures::percent));
    return lines;
  }

  private static Detail both(String label, Report report, Function<Service, Spread> figure) {
    Spread without = figure.apply(report.without());
    Spread with = figure.apply(report.with());
    return new Detail(
        label,
        Figures.number(without.mean()),
        Figure.range(without, Figures::number),
        Figures.number(with.mean()),
        Figure.range(with, Figures::number));
  }

  private static Detail withOnly(String label, Spread with, Function<Number, String> text) {
    return new Detail(label, "", "", text.apply(with.mean()), Figure.range(with, text));
  }
}
