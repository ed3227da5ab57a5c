package offpeak.server.publishing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Backtest;
import offpeak.model.Report;
import offpeak.model.Settings;
import offpeak.model.Verdict;
import offpeak.model.Weekdays;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.page.Warnings;
import offpeak.server.web.Figures;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What an approver should know of a proposal's run.
 *
 * @param dates how many dates it is for; of a proposal, those that have not passed
 * @param spendADay the mean; absent if no days were simulated
 * @param spend the same over all those dates
 * @param backtest what it delivered on dates that it was not planned on, in sentences
 */
@Schema(name = "ProposalEvidence")
record Evidence(
    int dates,
    @Nullable Double spendADay,
    @Nullable Double spend,
    String currency,
    List<String> backtest,
    List<String> warnings,
    @JsonIgnore @Nullable Report report,
    @JsonIgnore String unit) {

  static Evidence of(Publication proposal, Term term, Results results) {
    Run run = proposal.run;
    Report report = run.summary().report();
    List<String> warnings = new ArrayList<>(Warnings.of(run, results));
    Backtest backtest = results.backtest(run);
    List<String> sentences =
        backtest == null ? List.of() : new Verdict(backtest, run.settings()).sentences();
    int unplanned =
        term.only(
                date ->
                    !isLikeThosePlanned(date, run.settings()) && !proposal.alsoDates.contains(date))
            .dates()
            .size();
    if (unplanned > 0) {
      warnings.add(
          "The proposal has %s on days of the week that the run was not planned for."
              .formatted(Figures.counted(unplanned, "date")));
    }
    if (report == null) {
      warnings.add("The run simulated no days, so its cost and its effect are not known.");
    }
    int dates = term.dates().size();
    return new Evidence(
        dates,
        report == null ? null : report.spend().mean(),
        report == null ? null : report.spend().mean() * dates,
        run.revision.currency,
        sentences.stream().filter(sentence -> !warnings.contains(sentence)).toList(),
        warnings,
        report,
        run.revision.day().loadUnit() + "s");
  }

  /** Working days stand for one another, and so do the days of a weekend. */
  private static boolean isLikeThosePlanned(LocalDate date, Settings settings) {
    List<LocalDate> recorded = settings.dates().listed();
    Weekdays kind = Weekdays.WEEKEND.includes(date) ? Weekdays.WEEKEND : Weekdays.WORKING;
    return settings.weekdays().includes(date)
        && (recorded.isEmpty() || recorded.stream().anyMatch(kind::includes));
  }
}
