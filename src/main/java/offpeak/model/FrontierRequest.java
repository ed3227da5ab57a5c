package offpeak.model;

import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;

/**
 * A range of budgets to solve with several methods, all else being equal.
 *
 * @param settings what the solves share; its method and its budget are ignored
 */
public record FrontierRequest(Settings settings, List<Method> methods, List<Budget> budgets) {
  public static final int MOST_BUDGETS = 20;
  public static final List<Method> DEFAULT_METHODS =
      List.of(Method.ROBUST, Method.LOAD_RULE, Method.OFF_PEAK);
  public static final List<Budget> DEFAULT_BUDGETS =
      DoubleStream.of(1, 2, 3, 5, 7.5, 10).mapToObj(Budget::percent).toList();

  public FrontierRequest {
    methods = methods.stream().distinct().toList();
    budgets = budgets.stream().distinct().toList();
    if (methods.isEmpty() || budgets.isEmpty()) {
      throw new BadInputException("a frontier needs at least one method and one budget");
    }
    Limits.requireAtMost(budgets.size(), MOST_BUDGETS, "budgets");
    if (settings.days() == 0) {
      throw new BadInputException("a frontier is measured on simulated days, so days cannot be 0");
    }
  }

  /** A request for {@code robust} and both rules. */
  public static FrontierRequest of(Settings settings, List<Budget> budgets) {
    return new FrontierRequest(settings, DEFAULT_METHODS, budgets);
  }

  /** The distinct budgets as money for a scenario with this revenue, the smallest first. */
  public List<Budget> amounts(double revenue) {
    return budgets.stream()
        .map(budget -> budget.equals(Budget.NONE) ? budget : Budget.amount(budget.money(revenue)))
        .distinct()
        .sorted(Comparator.comparingDouble(budget -> budget.money(revenue)))
        .toList();
  }

  /** The settings of each solve: budget by budget from the smallest, and each method in turn. */
  public List<Settings> runs(double revenue) {
    return amounts(revenue).stream()
        .flatMap(budget -> methods.stream().map(settings.withBudget(budget)::withMethod))
        .toList();
  }
}
