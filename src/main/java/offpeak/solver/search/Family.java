package offpeak.solver.search;

import java.util.List;
import java.util.SplittableRandom;
import offpeak.model.Schedule;
import offpeak.model.Settings;

/**
 * The schedules among which a search chooses: some {@link Levers}, each free or tied into a simple
 * tariff. A <em>choice</em> is one of them, as an array that is all 0 for no discounts. It consists
 * of <em>decisions</em>, each of which a {@link Change} can alter without leaving the family.
 */
public abstract sealed class Family permits FreeLevers, Tariffs {
  final Levers levers;

  Family(Levers levers) {
    this.levers = levers;
  }

  /**
   * The family of {@code robust}: a level for each node, within any limit on groups and windows.
   */
  public static Family byNode(Problem problem) {
    Settings settings = problem.settings();
    Levers levers = Levers.byNode(problem);
    return settings.groups() == 0 && settings.windows() == 0
        ? new FreeLevers(levers)
        : new Tariffs(levers, TariffGrid.ofCells(problem, levers));
  }

  /** The family of {@code off-peak}: a level for each slot, within any limit on windows. */
  public static Family bySlot(Problem problem) {
    Levers levers = Levers.bySlot(problem);
    return problem.settings().windows() == 0
        ? new FreeLevers(levers)
        : new Tariffs(levers, TariffGrid.ofNetwork(problem, levers));
  }

  public Levers levers() {
    return levers;
  }

  public abstract int decisions();

  /** How freely a choice can vary, as a number of levers. */
  public abstract int freedom();

  public abstract Schedule schedule(int[] choice);

  /** The choice that acts as a schedule does, which must be of this family. */
  public abstract int[] choiceOf(Schedule schedule);

  /** The level of each lever. Callers must not change it. */
  abstract int[] setting(int[] choice);

  /** For each decision in turn, the ways to change it. */
  abstract Changes changes(Curves curves, int[] choice);

  abstract void apply(Change change, int[] choice);

  /** Whether a change only gives discounts up. */
  abstract boolean lowers(Change change, int[] choice);

  /** Changes one decision at random. */
  abstract void kick(int[] choice, SplittableRandom random);

  /** Lowers one of the discounts at random; there must be one. */
  abstract void lowerAny(int[] choice, SplittableRandom random);

  double[] discounts(int[] choice) {
    return levers.discounts(setting(choice));
  }

  /** The changes of a choice, which are listed only when asked for: there may be millions. */
  @FunctionalInterface
  interface Changes {
    List<Change> of(int decision);
  }
}
