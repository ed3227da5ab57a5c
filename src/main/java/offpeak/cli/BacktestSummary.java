package offpeak.cli;

import offpeak.model.Backtest;
import offpeak.model.Backtest.OnDate;
import offpeak.model.Backtest.Trial;
import offpeak.model.Report;
import offpeak.model.Settings;
import offpeak.model.Spread;
import offpeak.model.Verdict;

/** Says what a method delivered on dates that it had not seen. */
record BacktestSummary(Console console, Backtest backtest, Settings settings, String currency) {
  private static final int MOST_DATES_LISTED = 31;
  private static final String HEAD = "  %-14s %10s %22s %14s %22s";
  private static final String ROW = "  %-14s %,10.1f %22s %,14.2f %22s";

  void tell() {
    int dates = backtest.schedule().dates().size();
    console.say("%nBacktest: each of %,d dates under a schedule planned without it.", dates);
    Verdict verdict = new Verdict(backtest, settings);
    verdict.sentences().forEach(sentence -> console.say("%s", sentence));
    console.say(
        "%n" + HEAD, "", backtest.aim().label(), "9 days in 10", "Spend, " + currency, "Overload");
    tell(settings.method().id(), backtest.schedule());
    verdict.rivals().forEach(rule -> tell(rule.method().id(), rule.trial()));
    if (dates <= MOST_DATES_LISTED) {
      console.say("");
      backtest.schedule().dates().forEach(this::tell);
    }
  }

  private void tell(String name, Trial trial) {
    Spread aim = backtest.aimIn(trial.report());
    tellRow(name, Console.format("%,.1f to %,.1f", aim.p05(), aim.p95()), trial.report());
  }

  private void tell(OnDate date) {
    String name = Console.format("%ta %<tF", date.date());
    tellRow(name, "", date.report());
  }

  private void tellRow(String name, String range, Report report) {
    String overload =
        Console.format(
            "%,.1f -> %,.1f", report.without().overload().mean(), report.with().overload().mean());
    console.say(ROW, name, backtest.aimIn(report).mean(), range, report.spend().mean(), overload);
  }
}
