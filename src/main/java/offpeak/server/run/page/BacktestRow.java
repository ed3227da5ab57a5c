package offpeak.server.run.page;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import offpeak.model.Backtest;
import offpeak.server.run.Results;
import offpeak.server.run.Run;

/** One of several runs in the table of backtests that opens a comparison or a study. */
public record BacktestRow(long runId, String label, Evidence evidence) {

  /** A row for each of the runs that has a backtest. */
  public static List<BacktestRow> of(List<Run> runs, Function<Run, String> label, Results results) {
    return runs.stream()
        .filter(Run::succeeded)
        .flatMap(
            run -> {
              Backtest backtest = results.backtest(run);
              return backtest == null
                  ? Stream.empty()
                  : Stream.of(
                      new BacktestRow(run.id, label.apply(run), Evidence.of(run, backtest)));
            })
        .toList();
  }

  public Evidence.Line own() {
    return evidence.lines().get(0);
  }

  public List<Evidence.Line> rules() {
    return evidence.lines().subList(1, evidence.lines().size());
  }
}
