package offpeak.playground.day;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.Customers;
import offpeak.model.Limits;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.simulation.Simulator;
import offpeak.solver.Solver;
import offpeak.work.Work;

/**
 * A scenario with the sliders applied. Every schedule, painted or solved, is judged on the same few
 * simulated days, so that a small change shows as a difference and not as noise.
 */
public final class Sandbox {
  public static final int MOST_CELLS = 300;
  public static final int MOST_NODES = 10_000;
  public static final int MOST_CUSTOMER_ROWS = 20_000;

  /** A day's simulation takes time in proportion to the allowed slots of all people. */
  static final long MOST_CHOICES = 2_000_000;

  private static final long CHOICES_OF_A_QUICK_DAY = 150_000;
  private static final int DAYS = 20;
  private static final int DAYS_IF_LARGE = 4;

  /** A method's schedule, and what it does. */
  public record Solution(List<Layer> schedule, Report report, double relief) {}

  private final Scenario base;
  private final Sliders sliders;
  private final Scenario scenario;
  private final boolean quick;

  public Sandbox(Scenario base, Sliders sliders) {
    Network network = base.network();
    requireModerate(network.cells().size(), network.slots(), base.customers().size());
    long choices = choices(base.customers());
    requireAtMost(choices, MOST_CHOICES, "allowed slots of all people");
    requireRequests(base);
    this.base = base;
    this.sliders = sliders;
    this.scenario = Adjustment.of(base, sliders);
    this.quick = choices <= CHOICES_OF_A_QUICK_DAY;
  }

  /** Refuses by the sizes that are known before a scenario is loaded. */
  public static void requireModerate(int cells, int slots, int customerRows) {
    requireAtMost(cells, MOST_CELLS, "cells");
    requireAtMost((long) cells * slots, MOST_NODES, "cell-slots");
    requireAtMost(customerRows, MOST_CUSTOMER_ROWS, "customer rows");
  }

  public static void requireRequests(Scenario scenario) {
    if (scenario.demandedClasses().length == 0) {
      throw new BadInputException("no customer makes a request, so a discount would move nothing");
    }
  }

  private static void requireAtMost(long size, long limit, String what) {
    try {
      Limits.requireAtMost(size, limit, what);
    } catch (BadInputException e) {
      throw e.at("this scenario is too large for the playground, but not for a run");
    }
  }

  private static long choices(Customers customers) {
    return IntStream.range(0, customers.demands())
        .mapToLong(
            demand ->
                (long) customers.count(customers.customer(demand))
                    * (customers.firstOption(demand + 1) - customers.firstOption(demand)))
        .sum();
  }

  public Scenario scenario() {
    return scenario;
  }

  /** Whether the sliders have made this another scenario than the one that it started from. */
  public boolean differsFromBase() {
    return !scenario.equals(base);
  }

  public Schedule schedule(List<Layer> painted) {
    return Layer.schedule(scenario.network(), painted);
  }

  public List<Layer> layers(Schedule schedule) {
    return Layer.of(scenario.network(), paintableClasses(), schedule);
  }

  public Board board() {
    return Board.of(this, base, sliders);
  }

  public Evaluation evaluate(List<Layer> painted, Work work) {
    return Evaluation.of(scenario, simulate(schedule(painted), work));
  }

  public Solution solve(Method method, Work work) {
    Schedule schedule = Solver.solve(scenario, settings(method).withDays(0), work).schedule();
    List<Layer> layers = layers(schedule);
    // Judged after the trip through percent, so that filling it in gives the very same figures.
    Report report = simulate(schedule(layers), work).report();
    return new Solution(layers, report, Evaluation.relief(report));
  }

  /** Whether the methods are quick enough here to be run without being asked for. */
  boolean quick() {
    return quick;
  }

  int days() {
    return quick ? DAYS : DAYS_IF_LARGE;
  }

  Settings settings(Method method) {
    return Settings.DEFAULT.withMethod(method).withBudget(sliders.budget()).withDays(days());
  }

  /** Every contract of each application in demand, so that no slider adds or removes one. */
  int[] paintableClasses() {
    int contracts = base.network().contracts().size();
    return Arrays.stream(base.demandedClasses())
        .map(klass -> klass / contracts)
        .distinct()
        .flatMap(application -> IntStream.range(0, contracts).map(c -> application * contracts + c))
        .toArray();
  }

  private Simulated simulate(Schedule schedule, Work work) {
    return Simulator.simulate(scenario, schedule, days(), Settings.DEFAULT.seed(), work);
  }
}
