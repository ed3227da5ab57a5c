package offpeak.model;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How to solve a scenario. Only the methods that use a ladder heed the levels, the budget, the
 * penalty, the restrictions, the groups, the windows, the aim and the target cells.
 *
 * @param levels the ladder, in percent of the list price: ascending, and always with 0
 * @param overloadPenalty what one user over capacity costs, in units of the objective
 * @param days the simulated days that judge the schedule; 0 for none
 * @param dates with {@code weekdays}, the recorded dates to plan on
 * @param groups the most groups of cells; 0 for no limit
 * @param windows the most windows of each group and class; 0 for no limit
 * @param targetCells the cells whose relief counts; none for all of them
 */
public record Settings(
    Method method,
    List<Double> levels,
    Budget budget,
    double overloadPenalty,
    Restrictions restrictions,
    int days,
    long seed,
    DateChoice dates,
    Weekdays weekdays,
    int groups,
    int windows,
    Aim aim,
    List<String> targetCells) {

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
    Checks.within(groups, 0, Limits.CELLS, "groups");
    Checks.within(windows, 0, Limits.SLOTS, "windows");
    targetCells = targetCells.stream().distinct().sorted().toList();
  }

  public Settings(
      Method method,
      List<Double> levels,
      Budget budget,
      double overloadPenalty,
      Restrictions restrictions,
      int days,
      long seed) {
    this(
        method,
        levels,
        budget,
        overloadPenalty,
        restrictions,
        days,
        seed,
        DateChoice.ALL,
        Weekdays.ALL,
        0,
        0,
        Aim.RELIEF,
        List.of());
  }

  public Settings withMethod(Method other) {
    return with(draft -> draft.method = other);
  }

  public Settings withLevels(List<Double> other) {
    return with(draft -> draft.levels = other);
  }

  public Settings withBudget(Budget other) {
    return with(draft -> draft.budget = other);
  }

  public Settings withOverloadPenalty(double other) {
    return with(draft -> draft.overloadPenalty = other);
  }

  public Settings withRestrictions(Restrictions other) {
    return with(draft -> draft.restrictions = other);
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
    return with(draft -> draft.days = other);
  }

  public Settings withSeed(long other) {
    return with(draft -> draft.seed = other);
  }

  public Settings withDates(DateChoice other) {
    return with(draft -> draft.dates = other);
  }

  public Settings withWeekdays(Weekdays other) {
    return with(draft -> draft.weekdays = other);
  }

  public Settings withGroups(int other) {
    return with(draft -> draft.groups = other);
  }

  public Settings withWindows(int other) {
    return with(draft -> draft.windows = other);
  }

  public Settings withAim(Aim other) {
    return with(draft -> draft.aim = other);
  }

  public Settings withTargetCells(List<String> other) {
    return with(draft -> draft.targetCells = other);
  }

  /**
   * The values that take effect for a scenario with this revenue: the budget as money, and the
   * defaults for whatever the method ignores. Equal effective settings give equal results.
   */
  public Settings effective(double revenue) {
    if (!method.usesLadder()) {
      return DEFAULT
          .withMethod(method)
          .withBudget(Budget.NONE)
          .withDays(days)
          .withSeed(seed)
          .withDates(dates)
          .withWeekdays(weekdays);
    }
    Settings heeded =
        withGroups(method.heedsGroups() ? groups : 0)
            .withWindows(method.heedsWindows() ? windows : 0);
    return budget.kind() == Budget.Kind.PERCENT
        ? heeded.withBudget(Budget.amount(budget.money(revenue)))
        : heeded;
  }

  /** For each cell, whether its relief counts. An id that the network lacks is passed over. */
  public boolean[] targeted(Network network) {
    boolean[] targeted = new boolean[network.cells().size()];
    Arrays.fill(targeted, targetCells.isEmpty());
    targetCells.stream()
        .mapToInt(network.cellIndex()::find)
        .filter(cell -> cell >= 0)
        .forEach(cell -> targeted[cell] = true);
    return targeted;
  }

  /** Refuses what a network cannot meet: an unknown cell or slot, or profit without a value. */
  public void requireFit(Network network) {
    restrictions.openNodes(network);
    for (String id : targetCells) {
      if (network.cellIndex().find(id) < 0) {
        throw new BadInputException("target_cells: unknown " + Wording.named("cell", id))
            .about("target_cells");
      }
    }
    if (aim == Aim.PROFIT && method.usesLadder()) {
      network.economics().requireSatisfactionValue();
    }
  }

  private Settings with(Consumer<Draft> change) {
    Draft draft = new Draft();
    change.accept(draft);
    return draft.settings();
  }

  /** A copy that is open to change. */
  private final class Draft {
    Method method = method();
    List<Double> levels = levels();
    Budget budget = budget();
    double overloadPenalty = overloadPenalty();
    Restrictions restrictions = restrictions();
    int days = days();
    long seed = seed();
    DateChoice dates = dates();
    Weekdays weekdays = weekdays();
    int groups = groups();
    int windows = windows();
    Aim aim = aim();
    List<String> targetCells = targetCells();

    Settings settings() {
      return new Settings(
          method,
          levels,
          budget,
          overloadPenalty,
          restrictions,
          days,
          seed,
          dates,
          weekdays,
          groups,
          windows,
          aim,
          targetCells);
    }
  }
}
