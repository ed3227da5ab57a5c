package offpeak.solver.exact;

/**
 * Compares the steps at a demand's options, to find the exchanges that gain or nearly do.
 *
 * <p>A sweep and the choice of nearly tied options each read the options in order, which is many
 * times cheaper than a search for chains. Steps are compared coarsely: a sweep may miss a small
 * gain, and the choice may keep too much. Invariant: every exchange gains and keeps the least
 * overload.
 */
final class Margins {

  /** An order is the tier, then the top 30 bits of the step as a float: one int to compare. */
  private static final int TIER_BIT = 30;

  private final Choices choices;
  private final int[] load;
  private final Steps steps;
  private final int[] tiers;

  /** The {@link #order} of what leaving each node loses, and of what entering it gains. */
  private final int[] leaving;

  private final int[] entering;

  /**
   * The last demand that was examined: its least loss by leaving, and greatest gain by entering.
   */
  private int leastLoss;

  private int greatestGain;

  Margins(Choices choices, int[] load, Steps steps, int[] tiers) {
    this.choices = choices;
    this.load = load;
    this.steps = steps;
    this.tiers = tiers;
    this.leaving = new int[choices.nodes];
    this.entering = new int[choices.nodes];
  }

  /** Lets each demand in turn make the single exchanges that gain, and returns their number. */
  int sweep() {
    for (int node = 0; node < choices.nodes; node++) {
      leaving[node] = lastOrder(node, 0);
      entering[node] = nextOrder(node, 0);
    }
    int exchanges = 0;
    for (int demand = 0; demand < choices.demands; demand++) {
      exchanges += improve(demand);
    }
    return exchanges;
  }

  /**
   * The options of the exchanges that could be tied if each load changed by up to so many users.
   *
   * <p>Any other exchange leaves a node whose next step is above the last step of the node that it
   * enters. So if the present loads are best among these options, they are best among all, with the
   * same {@link Levels}.
   */
  Choices near(int margin) {
    for (int node = 0; node < choices.nodes; node++) {
      leaving[node] = nextOrder(node, margin);
      entering[node] = lastOrder(node, margin);
    }
    Selection kept = new Selection(choices);
    for (int demand = 0; demand < choices.demands; demand++) {
      keep(demand, kept);
    }
    return kept.build();
  }

  private int lastOrder(int node, int fewer) {
    return order(node, steps.ofLast(node, load[node] - fewer));
  }

  private int nextOrder(int node, int more) {
    return order(node, steps.ofNext(node, load[node] + more));
  }

  /** A number from 0 that is higher only for a higher tier, or a higher step in the same tier. */
  private int order(int node, double step) {
    int bits = Float.floatToRawIntBits((float) step);
    return tiers[node] << TIER_BIT | (bits ^ (bits >> 31 | Integer.MIN_VALUE)) >>> 2;
  }

  private void examine(int demand) {
    int[] node = choices.node;
    int[] users = choices.users;
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    int loss = Integer.MAX_VALUE;
    int gain = -1;
    for (int option = choices.firstOption[demand]; option < end; option++) {
      loss = Math.min(loss, leaving[node[option]] | Choices.maxUnlessUsed(users[option]));
      gain =
          Math.max(gain, entering[node[option]] | Choices.minusUnlessSpare(users[option], count));
    }
    leastLoss = loss;
    greatestGain = gain;
  }

  private void keep(int demand, Selection kept) {
    examine(demand);
    if (greatestGain < leastLoss) {
      return;
    }
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int node = choices.node[option];
      kept.offer(option, ~((greatestGain - leaving[node]) | (entering[node] - leastLoss)) >>> 31);
    }
    kept.endDemand(demand);
  }

  private int improve(int demand) {
    // A large segment could go on evening out its own options for long.
    int most = choices.firstOption[demand + 1] - choices.firstOption[demand];
    int exchanges = 0;
    for (examine(demand); greatestGain > leastLoss && exchanges < most; examine(demand)) {
      exchange(choices.firstOption[demand], choices.count[demand]);
      exchanges++;
    }
    return exchanges;
  }

  private void exchange(int first, int count) {
    int[] node = choices.node;
    int[] users = choices.users;
    int from = first;
    while (leaving[node[from]] != leastLoss || users[from] == 0) {
      from++;
    }
    int to = first;
    while (entering[node[to]] != greatestGain || users[to] == count) {
      to++;
    }
    int amount =
        steps.worthMoving(node[from], node[to], load, Math.min(users[from], count - users[to]));
    users[from] -= amount;
    users[to] += amount;
    shift(node[from], node[to], amount);
  }

  private void shift(int from, int to, int amount) {
    load[from] -= amount;
    load[to] += amount;
    // The step that a single user gave up is the next to be taken there, and the other way round.
    entering[from] = amount == 1 ? leastLoss : nextOrder(from, 0);
    leaving[to] = amount == 1 ? greatestGain : lastOrder(to, 0);
    leaving[from] = lastOrder(from, 0);
    entering[to] = nextOrder(to, 0);
  }
}
