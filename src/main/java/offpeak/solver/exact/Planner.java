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

  /** Sweeps only save the exact search work, so stopping them early cannot spoil the optimum. */
  private static final int MOST_SWEEPS = 12;

  /** Sweeping stops when no more than one demand in so many makes an exchange. */
  private static final int DEMANDS_PER_LAST_EXCHANGE = 200;

  final Valuation valuation;
  final List<Group> groups = new ArrayList<>();

  /** All groups in one. Its users are current only after {@link #gatherEveryone}. */
  final Group everyone;

  final LeastOverload overload;

  /** Each group's users at each node. */
  final int[][] load;

  private final List<BestLoads> searches = new ArrayList<>();

  /**
   * Starts from the choices without discounts, and removes what overload it can. The scenario must
   * have at least one request.
   *
   * @param users one entry for each of the scenario's options, which the groups write their users
   *     to when they commit
   */
  Planner(Scenario scenario, int[] users, Work work) {
    this.valuation = new Valuation(scenario.network());
    int[] classes = scenario.demandedClasses();
    this.everyone = new Group(scenario, classes, users);
    this.overload = LeastOverload.reach(everyone.choices, valuation, work);
    List<int[]> kinds = byKind(classes);
    this.load = new int[kinds.size()][];
    for (int[] alike : kinds) {
      work.checkCancelled();
      Group group = kinds.size() == 1 ? everyone : new Group(scenario, alike, users);
      groups.add(group);
      searches.add(new BestLoads(group.choices, overload.tiers()));
    }
    if (kinds.size() == 1) {
      load[0] = everyone.choices.loads();
    } else {
      scatterEveryone();
    }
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
    doubtAll();
    for (int g = 0; g < load.length; g++) {
      groups.get(g).choices.reload();
      load[g] = groups.get(g).choices.loads();
    }
  }

  /** The users of {@link #everyone}, for {@link #restore}. */
  int[] save() {
    gatherEveryone();
    return everyone.choices.users.clone();
  }

  void restore(int[] saved) {
    System.arraycopy(saved, 0, everyone.choices.users, 0, saved.length);
    scatterEveryone();
  }

  private void doubtAll() {
    for (BestLoads search : searches) {
      search.doubt();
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

  /** Sweeps over all groups in turn, while that moves many of their demands. */
  void sweep(Work work) {
    doubtAll();
    int few = everyone.choices.demands / DEMANDS_PER_LAST_EXCHANGE;
    int exchanges = Integer.MAX_VALUE;
    for (int pass = 0; pass < MOST_SWEEPS && exchanges > few; pass++) {
      exchanges = 0;
      for (int g = 0; g < load.length; g++) {
        work.progress((double) pass / MOST_SWEEPS);
        exchanges += searches.get(g).sweep(load[g], steps(g));
      }
    }
  }

  /** Brings a group nearer to its best loads. Returns false if it was there already. */
  boolean improve(int group, Work work) {
    BestLoads search = searches.get(group);
    if (search.isProven() || !search.improve(load[group], steps(group), work)) {
      return false;
    }
    for (int other = 0; other < load.length; other++) {
      if (other != group) {
        searches.get(other).doubt();
      }
    }
    return true;
  }

  /** Step 1 for one group, to the end. */
  void finish(int group, Work work) {
    while (improve(group, work)) {
      work.checkCancelled();
    }
  }

  Levels levels(int group) {
    return searches.get(group).levels();
  }

  /** Finishes step 1 for one group, and takes step 2. That changes loads only if {@code freely}. */
  Assignment assign(int group, boolean freely, Work work) {
    finish(group, work);
    Group own = groups.get(group);
    Levels levels = levels(group);
    Assignment.Leeway leeway =
        freely
            ? Assignment.Leeway.of(own.choices, load[group], steps(group), levels)
            : Assignment.Leeway.none(own.choices.nodes);
    Assignment assignment =
        Assignment.reach(own.choices, own.worth, levels.rank(), levels.ranks(), leeway, work);
    int[] before = load[group];
    load[group] = own.choices.loads();
    if (!Arrays.equals(before, load[group])) {
      doubtAll();
    }
    return assignment;
  }
}
