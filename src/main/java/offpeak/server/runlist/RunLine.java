package offpeak.server.runlist;

import offpeak.model.Figure;
import offpeak.model.Report;
import offpeak.model.Spread;
import offpeak.server.run.Run;
import offpeak.server.run.page.RunRow;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A line of the table: a run, or a study with the first of its runs in the table's order.
 *
 * @param studyId 0 for a run
 * @param report null where the line shows no figures
 */
public record RunLine(
    RunRow run,
    long studyId,
    String studyName,
    int runs,
    @Nullable Report report,
    boolean backtested,
    String currency) {

  static RunLine of(Run run, long studyId, String studyName, int runs, RunOrder order) {
    boolean shown = run.succeeded() && (studyId == 0 || order.figure() != null);
    return new RunLine(
        RunRow.of(run),
        studyId,
        studyName,
        runs,
        shown ? run.summary().report() : null,
        shown && run.summary().unseen() != null,
        run.revision.currency);
  }

  public boolean isStudy() {
    return studyId != 0;
  }

  @Nullable Double mean(Figure figure) {
    Spread spread = report == null ? null : figure.with(report);
    return spread == null ? null : spread.mean();
  }

  /** A run without simulated days still has its plan's overload and spend. */
  public String show(Figure figure) {
    Double mean = mean(figure);
    if (report == null || mean == null) {
      return isStudy()
          ? ""
          : figure == Figure.OVERLOAD ? run.overload() : figure == Figure.SPEND ? run.spend() : "";
    }
    if (figure.isPaired()) {
      return Figures.change(figure.of(report.without()).mean(), mean);
    }
    return switch (figure.unit()) {
      case MONEY -> Figures.money(mean, currency);
      case SHARE -> Figures.percent(mean);
      default -> Figures.number(mean);
    };
  }
}
