package offpeak.solver.exact;

import java.util.Arrays;

/** Collects some options of some choices, demand by demand, into a copy with the same nodes. */
final class Selection {
  private final Choices whole;
  private final int[] kept;
  private final int[] first;
  private final int[] count;
  private int demands;
  private int options;

  Selection(Choices whole) {
    this.whole = whole;
    this.kept = new int[whole.options + 1];
    this.first = new int[whole.demands + 1];
    this.count = new int[whole.demands];
  }

  /** Keeps the option if {@code wanted} is 1 and not if it is 0, without a branch. */
  void offer(int option, int wanted) {
    kept[options] = option;
    options += wanted;
  }

  /** Ends a demand, and says whether it is kept: with fewer than two options it has no exchange. */
  boolean endDemand(int demand) {
    boolean keeps = options > first[demands] + 1;
    if (keeps) {
      count[demands++] = whole.count[demand];
      first[demands] = options;
    }
    options = first[demands];
    return keeps;
  }

  Choices build() {
    int[] node = new int[options];
    int[] users = new int[options];
    for (int option = 0; option < options; option++) {
      node[option] = whole.node[kept[option]];
      users[option] = whole.users[kept[option]];
    }
    return new Choices(
        Arrays.copyOf(first, demands + 1),
        Arrays.copyOf(count, demands),
        node,
        users,
        new Choices.Parent(
            Choices.sameNodes(whole.nodes), Arrays.copyOf(kept, options), whole.users));
  }
}
