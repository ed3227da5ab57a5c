package offpeak.solver.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Scenario;
import offpeak.work.Work;

/**
 * A plan in the making. Classes that the objective cannot tell apart form one group, for which
 * steps 1 and 2 are exact while the other groups stay. From its construction on, the plan has the
 * least overload.
 */
final class Planner {
  final Valuation valuation;
  final List<Group> groups = new ArrayList<>();

  /** All groups in one. Its users are current only after {@link #gatherEveryone}. */
  final Group everyone;

  final LeastOverload overload;

  /** Each group's users at each node. */
  final int[][] load;

  /** Takes a place for the users of each option of the scenario, which must have a request. */
  Planner(Scenario scenario, int[] users, Work work) {
    this.valuation = new Valuation(scenario.network());
    int[] classes = scenario.demandedClasses();
    this.everyone = new Group(scenario, classes, users);
    this.overload = LeastOverload.reach(everyone.choices, valuation, work);
    List<int[]> kinds = byKind(classes);
    this.load = new int[kinds.size()][];
    if (kinds.size() == 1) {
      groups.add(everyone);
      load[0] = everyone.choices.loads();
      return;
    }
    for (int[] alike : kinds) {
      work.checkCancelled();
      groups.add(new Group(scenario, alike, users));
    }
    scatterEveryone();
  }

  private List<int[]> byKind(int[] classes) {
    List<int[]> kinds = new ArrayList<>();
    for (int klass : classes) {
      int k = 0;
      while (k < kinds.size()
          && !valuation.kindOf(kinds.get(k)[0]).sameAs(valuation.kindOf(klass))) {
        k++;
      }
      if (k == kinds.size()) {
        kinds.add(new int[0]);
      }
      int[] alike = Arrays.copyOf(kinds.get(k), kinds.get(k).length + 1);
      alike[alike.length - 1] = klass;
      kinds.set(k, alike);
    }
    return kinds;
  }

  void gatherEveryone() {
    for (Group group : groups) {
      group.choices.commit();
    }
    everyone.choices.reload();
  }

  /** Makes the users of {@link #everyone} the plan. */
  void scatterEveryone() {
    everyone.choices.commit();
    for (int g = 0; g < load.length; g++) {
      groups.get(g).choices.reload();
      load[g] = groups.get(g).choices.loads();
    }
  }

  Valuation.Kind kind(int group) {
    return valuation.kindOf(groups.get(group).classes[0]);
  }

  /** The background and all groups but one; −1 leaves out none. */
  Valuation.Crowd crowdWithout(int group) {
    Valuation.Crowd crowd = valuation.background();
    for (int g = 0; g < load.length; g++) {
      if (g != group) {
        crowd.add(kind(g), load[g]);
      }
    }
    return crowd;
  }

  Steps steps(int group) {
    return new Steps(valuation, kind(group), crowdWithout(group), overload);
  }

  Levels levels(int group, Steps steps) {
    return new Levels(groups.get(group).choices, load[group], steps, overload.tiers());
  }

  /** The objective, less the weights of all users, which no plan changes. */
  double value() {
    Valuation.Crowd all = crowdWithout(-1);
    double value = 0;
    for (int node = 0; node < all.users().length; node++) {
      for (int curve = 0; curve < Valuation.CURVES; curve++) {
        value -= all.burden()[curve][node] * valuation.curve(curve, node, all.users()[node]);
      }
    }
    return value;
  }

  /** Step 1 for one group. Says whether its loads changed, which they do only for a gain. */
  boolean improve(int group, Work work) {
    int[] before = load[group].clone();
    BestLoads.reach(groups.get(group).choices, load[group], steps(group), overload.tiers(), work);
    return !Arrays.equals(before, load[group]);
  }

  /** Step 2 for one group, whose loads must be best. They change only if {@code freely}. */
  Assignment assign(int group, boolean freely, Work work) {
    Group own = groups.get(group);
    Steps steps = steps(group);
    Levels levels = levels(group, steps);
    if (!levels.proveBest()) {
      throw new IllegalStateException("the plan failed its own check: its loads are not the best");
    }
    Assignment.Leeway leeway =
        freely
            ? Assignment.Leeway.of(own.choices, load[group], steps, levels)
            : Assignment.Leeway.none(own.choices.nodes);
    Assignment assignment =
        Assignment.reach(own.choices, own.worth, levels.rank, levels.ranks(), leeway, work);
    load[group] = own.choices.loads();
    return assignment;
  }
}
