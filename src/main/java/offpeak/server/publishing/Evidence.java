package offpeak.server.publishing;

import com.fasterxml.jackson.annotation.JsonIgnore;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Assumption;
import offpeak.model.Report;
import offpeak.model.Verdict;
import offpeak.model.Weekdays;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.page.Warnings;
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
    Assumption.guessesInWords(results.network(run)).forEach(warnings::add);
    warnings.add(Verdict.ONE_DAY);
    Weekdays planned = run.settings().weekdays();
    Term unplanned =
        term.only(date -> !planned.includes(date) && !proposal.alsoDates.contains(date));
    if (!unplanned.isEmpty()) {
      warnings.add(
          "The run was planned for %s, but %s of the proposal's dates fall on other days."
              .formatted(planned.inWords(), unplanned.dates().size()));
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
        List.of(),
        warnings,
        report,
        run.revision.slotMinutes == 60 ? "user-hours" : "user-slots");
  }
}
