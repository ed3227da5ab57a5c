package offpeak.solver.exact;

/**
 * Choices under prices. An option's utility is its worth plus its node's price, in whole numbers. A
 * demand is <em>content</em> if none of its spare options has more utility than a used one.
 *
 * <p>Each method that takes no option is a pass; {@link #respond} adds one look at a demand for
 * each exchange. Prices are changed only from outside.
 */
final class Market {
  /** Beyond any utility, with room to add a window to it. */
  static final long BEYOND = 1L << 61;

  final Choices choices;
  final long[] worth;
  final long[] price;

  /** The last demand that was examined: its least used utility, and its greatest spare one. */
  private long worstUsed;

  private long bestSpare;

  Market(Choices choices, long[] worth, long[] price) {
    this.choices = choices;
    this.worth = worth;
    this.price = price;
  }

  long utility(int option) {
    return worth[option] + price[choices.node[option]];
  }

  boolean allContent() {
    for (int demand = 0; demand < choices.demands; demand++) {
      examine(demand);
      if (bestSpare > worstUsed) {
        return false;
      }
    }
    return true;
  }

  /**
   * Makes every demand content, and returns the change in each node's load. No one moves for a tie;
   * of equal options the earlier is entered first and left last.
   */
  long[] respond() {
    long[] change = new long[choices.nodes];
    for (int demand = 0; demand < choices.demands; demand++) {
      respond(demand, change);
    }
    return change;
  }

  private void respond(int demand, long[] change) {
    int[] users = choices.users;
    int count = choices.count[demand];
    for (examine(demand); bestSpare > worstUsed; examine(demand)) {
      int from = choices.firstOption[demand + 1] - 1;
      while (utility(from) != worstUsed || users[from] == 0) {
        from--;
      }
      int to = choices.firstOption[demand];
      while (utility(to) != bestSpare || users[to] == count) {
        to++;
      }
      int amount = Math.min(users[from], count - users[to]);
      users[from] -= amount;
      users[to] += amount;
      change[choices.node[from]] -= amount;
      change[choices.node[to]] += amount;
    }
  }

  private void examine(int demand) {
    int[] users = choices.users;
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    long worst = BEYOND;
    long best = -BEYOND;
    for (int option = choices.firstOption[demand]; option < end; option++) {
      // Masks, since these branches would be mispredicted every other time.
      long utility = utility(option);
      long lower = utility - worst;
      long higher = best - utility;
      worst += lower & ((lower & -users[option]) >> 63);
      best -= higher & ((higher & (users[option] - count)) >> 63);
    }
    worstUsed = worst;
    bestSpare = best;
  }

  /**
   * The options that are in an exchange which loses at most {@code window}, with the same nodes.
   * With a window of 0 and content demands, these are the ties.
   */
  Choices within(long window) {
    Selection kept = new Selection(choices);
    for (int demand = 0; demand < choices.demands; demand++) {
      keep(demand, window, kept);
    }
    return kept.build();
  }

  private void keep(int demand, long window, Selection kept) {
    examine(demand);
    if (worstUsed - bestSpare > window) {
      return;
    }
    long highest = bestSpare + window;
    long lowest = worstUsed - window;
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      long utility = utility(option);
      kept.offer(option, (int) (~((highest - utility) | (utility - lowest)) >>> 63));
    }
    kept.endDemand(demand);
  }
}
