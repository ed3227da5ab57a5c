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
    this(whole, whole.demands, whole.options);
  }

  /** Has room for so many demands and options only. */
  Selection(Choices whole, int mostDemands, int mostOptions) {
    this.whole = whole;
    this.kept = new int[mostOptions + 1];
    this.first = new int[mostDemands + 1];
    this.count = new int[mostDemands];
  }

  /** Keeps the option if {@code wanted} is 1 and not if it is 0, without a branch. */
  void offer(int option, int wanted) {
    kept[options] = option;
    options += wanted;
  }

  /** Ends the options of a demand. One with fewer than two has no exchange, and is left out. */
  void endDemand(int demand) {
    if (options > first[demands] + 1) {
      count[demands++] = whole.count[demand];
      first[demands] = options;
    }
    options = first[demands];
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
