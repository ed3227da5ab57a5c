package offpeak.solver.exact;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Demands, their options, and the users who take each: a flow in a bipartite graph.
 *
 * <p>An option is <em>used</em> if it has users and <em>spare</em> if it has fewer than its
 * demand's count; it can be both. A demand's options lie at different nodes. Only {@link #users}
 * changes, and its sum over a demand never does.
 *
 * <p>Choices are a compact copy of some of a parent's, so that passes over them touch nothing that
 * is settled. {@link #commit} hands the result back.
 */
final class Choices {
  /** Where nodes and options lie in the parent, and the parent's users. */
  record Parent(int[] node, int[] option, int[] users) {}

  /** The options at node {@code i}, with their demands, from {@code first[i]} to the next's. */
  record Incidence(int[] first, int[] option, int[] demand) {}

  final int nodes;
  final int demands;
  final int options;
  final int[] firstOption;
  final int[] count;
  final int[] node;
  final int[] users;
  final Parent parent;
  private @Nullable Incidence incidence;

  Choices(int[] firstOption, int[] count, int[] node, int[] users, Parent parent) {
    this.nodes = parent.node.length;
    this.demands = count.length;
    this.options = node.length;
    this.firstOption = firstOption;
    this.count = count;
    this.node = node;
    this.users = users;
    this.parent = parent;
  }

  /** The map of choices that number their nodes as the parent does. */
  static int[] sameNodes(int nodes) {
    int[] same = new int[nodes];
    for (int i = 0; i < nodes; i++) {
      same[i] = i;
    }
    return same;
  }

  /**
   * A mask that turns a number from 0 into the largest unless an option is used. Passes use masks
   * since a branch on the users would be mispredicted every other time.
   */
  static int maxUnlessUsed(int users) {
    return (users - 1) >> 31 >>> 1;
  }

  /** A mask that turns a number into −1 unless an option is spare. */
  static int minusUnlessSpare(int users, int count) {
    return (count - users - 1) >> 31;
  }

  /** A copy with blank places for more at the end. It cannot be committed. */
  Choices extended(int moreNodes, int moreDemands, int moreOptions) {
    return new Choices(
        Arrays.copyOf(firstOption, demands + moreDemands + 1),
        Arrays.copyOf(count, demands + moreDemands),
        Arrays.copyOf(node, options + moreOptions),
        Arrays.copyOf(users, options + moreOptions),
        new Parent(sameNodes(nodes + moreNodes), new int[0], new int[0]));
  }

  /** Writes the users to the parent. */
  void commit() {
    for (int demand = 0; demand < demands; demand++) {
      commit(demand);
    }
  }

  private void commit(int demand) {
    int[] parentUsers = parent.users;
    int[] parentOption = parent.option;
    for (int option = firstOption[demand]; option < firstOption[demand + 1]; option++) {
      parentUsers[parentOption[option]] = users[option];
    }
  }

  /** Takes the users from the parent. */
  void reload() {
    for (int option = 0; option < options; option++) {
      users[option] = parent.users[parent.option[option]];
    }
  }

  /** This copy's share of a column that has a value for each option of the parent. */
  long[] gather(long[] ofParent) {
    long[] own = new long[options];
    int[] parentOption = parent.option;
    for (int option = 0; option < own.length; option++) {
      own[option] = ofParent[parentOption[option]];
    }
    return own;
  }

  /** The users at each node. */
  int[] loads() {
    int[] load = new int[nodes];
    for (int demand = 0; demand < demands; demand++) {
      addLoads(demand, load);
    }
    return load;
  }

  private void addLoads(int demand, int[] load) {
    for (int option = firstOption[demand]; option < firstOption[demand + 1]; option++) {
      load[node[option]] += users[option];
    }
  }

  /** The users that each node would have if all its options were taken. */
  int[] reach() {
    int[] reach = new int[nodes];
    for (int demand = 0; demand < demands; demand++) {
      addReach(demand, reach);
    }
    return reach;
  }

  private void addReach(int demand, int[] reach) {
    for (int option = firstOption[demand]; option < firstOption[demand + 1]; option++) {
      reach[node[option]] += count[demand];
    }
  }

  Incidence incidence() {
    if (incidence == null) {
      incidence = index();
    }
    return incidence;
  }

  private Incidence index() {
    int[] first = new int[nodes + 1];
    for (int demand = 0; demand < demands; demand++) {
      countOptions(demand, first);
    }
    for (int i = 0; i < nodes; i++) {
      first[i + 1] += first[i];
    }
    Incidence index = new Incidence(first, new int[options], new int[options]);
    for (int demand = demands - 1; demand >= 0; demand--) {
      enter(demand, index);
    }
    return index;
  }

  private void countOptions(int demand, int[] atNode) {
    for (int option = firstOption[demand]; option < firstOption[demand + 1]; option++) {
      atNode[node[option]]++;
    }
  }

  /** Fills each node's list from its end, which leaves {@code first} at its start. */
  private void enter(int demand, Incidence index) {
    for (int option = firstOption[demand]; option < firstOption[demand + 1]; option++) {
      int place = --index.first[node[option]];
      index.option[place] = option;
      index.demand[place] = demand;
    }
  }
}
