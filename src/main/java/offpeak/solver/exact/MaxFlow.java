package offpeak.solver.exact;

import java.util.Arrays;
import offpeak.work.Work;

/**
 * Moves as many users as can go from nodes with an excess to nodes with room.
 *
 * <p>{@code excess[i] > 0} is what node i should lose, and {@code excess[i] < 0} its room. Users
 * move along chains of exchanges, which change the loads at their two ends only. The flow is
 * maximal when no chain leads from an excess to room.
 *
 * <p>These are shortest augmenting paths with distance labels (Ahuja and Orlin, 1991). A node's
 * label estimates the exchanges between it and room, and paths go downhill. A node that is stuck
 * rises, and after a few rises waits for the next breadth-first search to make all labels exact.
 * Each round is linear in the options plus the lengths of its paths, and carries at least a
 * blocking flow, so there are at most as many rounds as nodes; in practice a handful. Invariant:
 * every exchange keeps its demand's requests, and no excess or room ever grows.
 */
final class MaxFlow {
  private static final int FAR = Integer.MAX_VALUE;

  /** Labels that rise one at a time climb slowly; a search sets them all right in one pass. */
  private static final int RISES_PER_ROUND = 2;

  private final Choices choices;
  private final long[] excess;
  private final Work work;
  private final int[] node;
  private final int[] users;
  private final int[] firstAt;
  private final int[] optionAt;
  private final int[] demandAt;
  private final int[] label;

  /** At most the least label of the demand's spare options: it saves looking at them. */
  private final int[] demandLabel;

  private final int[] rises;
  private final int[] nextAt;
  private final int[] queue;

  /** The path so far: each exchange's place in its node's list, and the option that it enters. */
  private final int[] pathFrom;

  private final int[] pathTo;
  private long totalExcess;
  private long totalRoom;

  private MaxFlow(Choices choices, long[] excess, Work work) {
    this.choices = choices;
    this.excess = excess;
    this.work = work;
    this.node = choices.node;
    this.users = choices.users;
    Choices.Incidence incidence = choices.incidence();
    this.firstAt = incidence.first();
    this.optionAt = incidence.option();
    this.demandAt = incidence.demand();
    this.label = new int[choices.nodes];
    this.demandLabel = new int[choices.demands];
    this.rises = new int[choices.nodes];
    this.nextAt = new int[choices.nodes];
    this.queue = new int[choices.nodes];
    this.pathFrom = new int[choices.nodes];
    this.pathTo = new int[choices.nodes];
  }

  /** Changes the users of the choices, and leaves in {@code excess} what could not be moved. */
  static MaxFlow run(Choices choices, long[] excess, Work work) {
    MaxFlow flow = new MaxFlow(choices, excess, work);
    flow.run();
    return flow;
  }

  boolean leftExcess() {
    return totalExcess > 0;
  }

  boolean leftRoom() {
    return totalRoom > 0;
  }

  /**
   * A minimum cut: 1 for the nodes from which a chain leads to room, else 0. No exchange leads from
   * 0 to 1. It is known only if excess is left.
   */
  int[] cut() {
    int[] side = new int[choices.nodes];
    for (int i = 0; i < side.length; i++) {
      side[i] = totalRoom > 0 && label[i] != FAR ? 1 : 0;
    }
    return side;
  }

  private void run() {
    for (int i = 0; i < choices.nodes; i++) {
      totalExcess += Math.max(0, excess[i]);
      totalRoom += Math.max(0, -excess[i]);
      label[i] = excess[i] < 0 ? 0 : 1;
    }
    do {
      Arrays.fill(rises, 0);
      System.arraycopy(firstAt, 0, nextAt, 0, choices.nodes);
      for (int i = 0; i < choices.nodes && totalRoom > 0; i++) {
        if (excess[i] > 0) {
          drain(i);
        }
      }
    } while (totalExcess > 0 && totalRoom > 0 && labelExactly());
  }

  private void drain(int source) {
    work.checkCancelled();
    int depth = 0;
    while (excess[source] > 0 && label[source] != FAR) {
      int at = depth == 0 ? source : node[pathTo[depth - 1]];
      if (excess[at] < 0) {
        augment(source, at, depth);
        depth = 0;
      } else if (label[at] > 0 && advance(at, depth)) {
        depth++;
      } else {
        label[at] = rises[at]++ < RISES_PER_ROUND ? label[at] + 1 : FAR;
        nextAt[at] = firstAt[at];
        depth = Math.max(0, depth - 1);
      }
    }
  }

  /** Adds an exchange that leads downhill from a node to the path, if there is one. */
  private boolean advance(int from, int depth) {
    int height = label[from];
    int end = firstAt[from + 1];
    for (int place = nextAt[from]; place < end; place++) {
      int demand = demandAt[place];
      if (demandLabel[demand] < height && users[optionAt[place]] > 0) {
        int option = spareBelow(demand, height);
        if (option >= 0) {
          nextAt[from] = place;
          pathFrom[depth] = place;
          pathTo[depth] = option;
          return true;
        }
      }
    }
    return false;
  }

  /** The demand's spare option with the least label if that is under the height, else −1. */
  private int spareBelow(int demand, int height) {
    int count = choices.count[demand];
    int end = choices.firstOption[demand + 1];
    int least = FAR;
    int best = -1;
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int own = label[node[option]] | (Choices.minusUnlessSpare(users[option], count) >>> 1);
      if (own < least) {
        least = own;
        best = option;
      }
    }
    demandLabel[demand] = least;
    return least < height ? best : -1;
  }

  private void augment(int source, int sink, int depth) {
    long amount = Math.min(excess[source], -excess[sink]);
    for (int step = 0; step < depth; step++) {
      int spare = choices.count[demandAt[pathFrom[step]]] - users[pathTo[step]];
      amount = Math.min(amount, Math.min(users[optionAt[pathFrom[step]]], spare));
    }
    for (int step = 0; step < depth; step++) {
      users[optionAt[pathFrom[step]]] -= (int) amount;
      users[pathTo[step]] += (int) amount;
    }
    excess[source] -= amount;
    excess[sink] += amount;
    totalExcess -= amount;
    totalRoom -= amount;
  }

  /** Searches backwards from all room, and says whether it met an excess. */
  private boolean labelExactly() {
    work.checkCancelled();
    Arrays.fill(label, FAR);
    Arrays.fill(demandLabel, FAR);
    int size = 0;
    for (int i = 0; i < choices.nodes; i++) {
      if (excess[i] < 0) {
        label[i] = 0;
        queue[size++] = i;
      }
    }
    boolean metExcess = false;
    for (int head = 0; head < size; head++) {
      metExcess |= excess[queue[head]] > 0;
      size = labelDemands(queue[head], size);
    }
    return metExcess;
  }

  private int labelDemands(int to, int queued) {
    int size = queued;
    int end = firstAt[to + 1];
    for (int place = firstAt[to]; place < end; place++) {
      int demand = demandAt[place];
      if (demandLabel[demand] == FAR && users[optionAt[place]] < choices.count[demand]) {
        demandLabel[demand] = label[to];
        size = labelUsed(demand, size);
      }
    }
    return size;
  }

  private int labelUsed(int demand, int queued) {
    int size = queued;
    int end = choices.firstOption[demand + 1];
    for (int option = choices.firstOption[demand]; option < end; option++) {
      int from = node[option];
      if (label[from] == FAR && users[option] > 0) {
        label[from] = demandLabel[demand] + 1;
        queue[size++] = from;
      }
    }
    return size;
  }
}
