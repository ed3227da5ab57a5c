package offpeak.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Budget;
import offpeak.model.FrontierRequest;

/**
 * Budgets as people type them: {@code 1%,5%,1200,none}, or {@code 2%,4%,...,10%} in equal steps.
 */
public final class Budgets {
  private Budgets() {}

  public static List<Budget> parse(String text) {
    List<Budget> budgets = new ArrayList<>();
    String[] words = TypedList.splitAmountsAndShares(text, "budgets").toArray(String[]::new);
    for (int i = 0; i < words.length; i++) {
      if (words[i].matches("0\\d\\d(\\.\\d*)?") && i > 0) {
        throw new BadInputException(
            "budgets: commas separate budgets, so write %s%s without one"
                .formatted(words[i - 1].strip(), words[i]));
      } else if (!List.of("...", "…").contains(words[i].strip())) {
        budgets.add(Budget.parse(words[i]));
      } else if (budgets.size() >= 2 && i + 1 < words.length) {
        stepUpTo(Budget.parse(words[i + 1]), budgets);
      } else {
        throw new BadInputException("budgets: ... needs two budgets before it and one after it");
      }
    }
    return budgets;
  }

  private static void stepUpTo(Budget end, List<Budget> budgets) {
    Budget last = budgets.get(budgets.size() - 1);
    Budget before = budgets.get(budgets.size() - 2);
    BigDecimal step = exact(last).subtract(exact(before));
    BigDecimal way = exact(end).subtract(exact(last));
    if (before.kind() != end.kind()
        || last.kind() != end.kind()
        || step.signum() <= 0
        || way.signum() < 0
        || way.remainder(step).signum() != 0) {
      throw new BadInputException(
          "budgets: equal steps from %s and %s do not rise to %s".formatted(before, last, end));
    }
    for (BigDecimal at = exact(last).add(step); at.compareTo(exact(end)) < 0; at = at.add(step)) {
      budgets.add(new Budget(end.kind(), at.doubleValue()));
      if (budgets.size() > FrontierRequest.MOST_BUDGETS) {
        throw new BadInputException(
            "budgets: a frontier has at most " + FrontierRequest.MOST_BUDGETS);
      }
    }
  }

  private static BigDecimal exact(Budget budget) {
    return BigDecimal.valueOf(budget.value());
  }
}
