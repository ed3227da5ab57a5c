package offpeak.server.run.charts;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Backtest;
import offpeak.model.Method;
import offpeak.model.Report;

/** One date of a backtest, under schedules that were planned without it. */
public record DateView(
    LocalDate date,
    Sides<Double> overload,
    double spend,
    double relief,
    double offPeakRelief,
    double loadRuleRelief) {

  static List<DateView> of(Backtest backtest) {
    List<Backtest.OnDate> dates = backtest.schedule().dates();
    return IntStream.range(0, dates.size())
        .mapToObj(
            day -> {
              Report report = dates.get(day).report();
              return new DateView(
                  dates.get(day).date(),
                  new Sides<>(report.without(), report.with())
                      .map(side -> RunLoads.rounded(side.overload().mean())),
                  RunLoads.rounded(report.spend().mean()),
                  RunLoads.rounded(dates.get(day).relief().mean()),
                  relief(backtest, Method.OFF_PEAK, day),
                  relief(backtest, Method.LOAD_RULE, day));
            })
        .toList();
  }

  private static double relief(Backtest backtest, Method method, int day) {
    Backtest.Rule rule =
        backtest.rules().stream().filter(it -> it.method() == method).findFirst().orElseThrow();
    return RunLoads.rounded(rule.trial().dates().get(day).relief().mean());
  }
}
