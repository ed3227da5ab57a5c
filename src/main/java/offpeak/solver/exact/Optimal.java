package offpeak.solver.exact;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Plan;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Score;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The bilevel optimum in three steps: the best loads, the assignment with the largest Σ ρ/α, and
 * the least discounts. No two demands of a customer may share an allowed slot.
 */
public final class Optimal {
  /** A discount of so few units of worth is the rounding of a tie, and is dropped. */
  static final int SPECK_IN_UNITS = 8;

  /** Groups whose choices are final, with the proof of step 2 for each. */
  private record Assigned(List<Group> groups, List<Assignment> assignments) {}

  private Optimal() {}

  public static PricedPlan solve(Scenario scenario, Work work) {
    int[] users = new int[scenario.customers().options()];
    Planner plan = new Planner(scenario, users, work.phase("Removing overload", 0, 0.1));
    Work search = work.phase("Finding the best loads", 0.1, 0.9);
    Descent.Outcome outcome =
        plan.groups.size() > 1 ? Descent.run(plan, search) : solveExactly(plan, search);
    Assigned assigned = new Assigned(plan.groups, outcome.assignments());
    return discount(
        scenario, assigned, users, outcome.gap(), work.phase("Setting discounts", 0.9, 1));
  }

  /** Steps 2 and 3 for given loads of each class. The plan has no upper bound. */
  public static PricedPlan price(Scenario scenario, Loads loads, Work work) {
    int[] users = new int[scenario.customers().options()];
    Assigned assigned = assign(scenario, loads, users, work.phase("Assigning customers", 0, 0.9));
    return discount(scenario, assigned, users, null, work.phase("Setting discounts", 0.9, 1));
  }

  /**
   * Step 2 for given loads of each class: the users of each of the scenario's options.
   *
   * @throws BadInputException if the demands cannot produce the loads
   */
  public static int[] assign(Scenario scenario, Loads loads, Work work) {
    int[] users = new int[scenario.customers().options()];
    for (Group group : assign(scenario, loads, users, work).groups) {
      group.choices.commit();
    }
    return users;
  }

  private static Assigned assign(Scenario scenario, Loads loads, int[] users, Work work) {
    Network network = scenario.network();
    if (loads.classes() != network.classes() || loads.nodes() != network.nodes()) {
      throw new IllegalArgumentException("the loads belong to another network");
    }
    Assigned assigned = new Assigned(new ArrayList<>(), new ArrayList<>());
    int[] oneRank = new int[network.nodes()];
    Assignment.Leeway none = Assignment.Leeway.none(network.nodes());
    for (int klass = 0; klass < network.classes(); klass++) {
      double share = 1.0 / network.classes();
      Work part = work.phase("Assigning customers", klass * share, (klass + 1) * share);
      Group group = new Group(scenario, new int[] {klass}, users);
      produce(network, loads, group, part);
      if (group.choices.demands > 0) {
        assigned.groups.add(group);
        assigned.assignments.add(
            Assignment.reach(group.choices, group.worth, oneRank, 1, none, part));
      }
    }
    return assigned;
  }

  private static void produce(Network network, Loads loads, Group group, Work work) {
    int klass = group.classes[0];
    int[] load = group.choices.loads();
    long[] excess = new long[load.length];
    for (int node = 0; node < load.length; node++) {
      excess[node] = (long) load[node] - loads.users(klass, node);
    }
    MaxFlow.run(group.choices, excess, work);
    for (int node = 0; node < load.length; node++) {
      if (excess[node] != 0) {
        throw new BadInputException(
            "the demands of %s cannot produce these loads: the plan has too %s users in %s"
                .formatted(
                    network.className(klass),
                    excess[node] > 0 ? "few" : "many",
                    network.nodeName(node)));
      }
    }
  }

  private static Descent.Outcome solveExactly(Planner plan, Work work) {
    if (plan.groups.isEmpty()) {
      return new Descent.Outcome(List.of(), 0);
    }
    plan.sweep(work.phase("Finding the best loads", 0, 0.3));
    plan.finish(0, work.phase("Finding the best loads", 0.3, 0.6));
    Assignment assignment = plan.assign(0, true, work.phase("Assigning customers", 0.6, 1));
    return new Descent.Outcome(List.of(assignment), 0);
  }

  private static PricedPlan discount(
      Scenario scenario, Assigned assigned, int[] users, @Nullable Double gap, Work work) {
    Network network = scenario.network();
    double[][] discounts = Schedule.none(network).toArray();
    double[] units = new double[network.classes()];
    for (int g = 0; g < assigned.groups.size(); g++) {
      Group group = assigned.groups.get(g);
      group.choices.commit();
      for (int k = 0; k < group.classes.length; k++) {
        long[] least =
            LeastDiscounts.of(
                group.choices,
                group.worth,
                assigned.assignments.get(g),
                group.firstDemand[k],
                group.firstDemand[k + 1],
                work);
        units[group.classes[k]] = group.units;
        for (int node = 0; node < least.length; node++) {
          discounts[group.classes[k]][node] =
              least[node] > SPECK_IN_UNITS ? least[node] / group.units : 0;
        }
      }
    }
    work.progress(0.5);
    Loads loads = SelfCheck.loadsOf(scenario, users, discounts, units);
    Schedule schedule = new Schedule(discounts);
    Score score = Score.of(network, loads);
    Double upperBound = gap == null ? null : score.objective() + gap;
    work.progress(1);
    return new PricedPlan(new Plan(loads, score, schedule.spend(loads), upperBound), schedule);
  }
}
