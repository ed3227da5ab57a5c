package offpeak.model;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How to solve a scenario. Only the methods that use a ladder heed the levels, the budget, the
 * penalty and the restrictions.
 *
 * @param levels the ladder, in percent of the list price: ascending, and always with 0
 * @param overloadPenalty what one user over capacity costs, in units of the objective
 * @param days the simulated days that judge the schedule; 0 for none
 */
public record Settings(
    Method method,
    List<Double> levels,
    Budget budget,
    double overloadPenalty,
    Restrictions restrictions,
    int days,
    long seed) {

  public static final int MOST_LEVELS = 101;
  public static final Settings DEFAULT =
      new Settings(
          Method.ROBUST,
          IntStream.rangeClosed(0, 10).mapToObj(step -> 5.0 * step).toList(),
          Budget.DEFAULT,
          1,
          Restrictions.NONE,
          100,
          1);

  public Settings {
    levels.forEach(level -> Checks.within(level, 0, 100, "levels: a percentage"));
    levels =
        Stream.concat(Stream.of(0.0), levels.stream().filter(level -> level > 0))
            .distinct()
            .sorted()
            .toList();
    Limits.requireAtMost(levels.size(), MOST_LEVELS, "levels");
    Checks.within(overloadPenalty, 0, Limits.MAGNITUDE, "overload_penalty");
    Checks.within(days, 0, Limits.DAYS, "days");
  }

  public Settings withMethod(Method other) {
    return new Settings(other, levels, budget, overloadPenalty, restrictions, days, seed);
  }

  public Settings withLevels(List<Double> other) {
    return new Settings(method, other, budget, overloadPenalty, restrictions, days, seed);
  }

  public Settings withBudget(Budget other) {
    return new Settings(method, levels, other, overloadPenalty, restrictions, days, seed);
  }

  public Settings withOverloadPenalty(double other) {
    return new Settings(method, levels, budget, other, restrictions, days, seed);
  }

  public Settings withRestrictions(Restrictions other) {
    return new Settings(method, levels, budget, overloadPenalty, other, days, seed);
  }

  public Settings withExcludedCells(List<String> other) {
    return withRestrictions(
        new Restrictions(other, restrictions.excludedSlots(), restrictions.commonSchedule()));
  }

  public Settings withExcludedSlots(List<Integer> other) {
    return withRestrictions(
        new Restrictions(restrictions.excludedCells(), other, restrictions.commonSchedule()));
  }

  public Settings withCommonSchedule(boolean other) {
    return withRestrictions(
        new Restrictions(restrictions.excludedCells(), restrictions.excludedSlots(), other));
  }

  public Settings withDays(int other) {
    return new Settings(method, levels, budget, overloadPenalty, restrictions, other, seed);
  }

  public Settings withSeed(long other) {
    return new Settings(method, levels, budget, overloadPenalty, restrictions, days, other);
  }

  /**
   * The values that take effect for a scenario with this revenue: the budget as money, and the
   * defaults for whatever the method ignores. Equal effective settings give equal results.
   */
  public Settings effective(double revenue) {
    if (!method.usesLadder()) {
      return DEFAULT.withMethod(method).withBudget(Budget.NONE).withDays(days).withSeed(seed);
    }
    return budget.kind() == Budget.Kind.PERCENT
        ? withBudget(Budget.amount(budget.money(revenue)))
        : this;
  }
}
