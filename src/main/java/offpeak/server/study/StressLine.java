package offpeak.server.study;

import offpeak.model.Budget;
import offpeak.server.run.Run;
import offpeak.server.web.Figures;
import org.jspecify.annotations.Nullable;

/**
 * A run, or one of its stress tests, in the table of tests. Texts that do not apply are empty.
 *
 * @param kept the gain as a share of the original run's
 * @param overBudget by how much the mean spend passes the budget that the schedule was made for
 */
public record StressLine(
    Run run, String changes, @Nullable EffectCells cells, String kept, String overBudget) {

  /** A schedule may pass its budget by a hair on days that its search has not seen. */
  private static final double TOLERANCE = 0.01;

  static StressLine of(Run source, Run run) {
    String changes =
        run.id == source.id ? "The original" : String.join("; ", StressTests.changes(source, run));
    changes = changes.isEmpty() ? "Nothing changed" : Figures.capitalised(changes);
    StudyJson.Effect effect = StudyJson.Effect.simulated(run);
    if (effect == null) {
      return new StressLine(run, changes, null, "", "");
    }
    return new StressLine(
        run,
        changes,
        EffectCells.of(effect, run.revision.currency),
        kept(source, run, effect),
        overBudget(run.settings().budget(), effect.spend().mean()));
  }

  private static String kept(Run source, Run run, StudyJson.Effect effect) {
    StudyJson.Effect original = StudyJson.Effect.simulated(source);
    return original == null
            || original.gain().mean() <= 0
            || run.revision.objective != source.revision.objective
        ? ""
        : Figures.percent(effect.gain().mean() / original.gain().mean());
  }

  private static String overBudget(Budget budget, double spend) {
    boolean over = budget.value() > 0 && spend > (1 + TOLERANCE) * budget.value();
    return over ? Figures.percent(spend / budget.value() - 1) + " over budget" : "";
  }
}
