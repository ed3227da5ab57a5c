package offpeak.solver.exact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Splits choices into independent parts by a rank for each node.
 *
 * <p>No exchange may lead to a higher rank. A demand then fills its options above some rank and
 * leaves those below it empty. These are settled; only its options at that rank stay open, so each
 * demand, like each node, belongs to one part at most.
 *
 * <p>It costs two passes.
 */
final class Split {
  private static final int SETTLED = -1;
  static final Comparator<Choices> LARGEST_FIRST = (a, b) -> b.options - a.options;

  private final Choices whole;
  private final int[] rank;
  private final boolean skipsWhole;
  private final int[] openRank;
  private final boolean[] isOpen;
  private final int[] nodeInPart;
  private final int[] demands;
  private final int[] options;

  private Split(Choices whole, int[] rank, int ranks, boolean skipsWhole) {
    this.whole = whole;
    this.rank = rank;
    this.skipsWhole = skipsWhole;
    this.openRank = new int[whole.demands];
    this.isOpen = new boolean[whole.nodes];
    this.nodeInPart = new int[whole.nodes];
    this.demands = new int[ranks];
    this.options = new int[ranks];
  }

  /** The parts that have something open, largest first. Their parent is {@code whole}. */
  static List<Choices> of(Choices whole, int[] rank, int ranks) {
    return new Split(whole, rank, ranks, false).parts();
  }

  /** The same, but the parts take the place of {@code part}: they have its parent as theirs. */
  static List<Choices> further(Choices part, int[] rank, int ranks) {
    return new Split(part, rank, ranks, true).parts();
  }

  private List<Choices> parts() {
    for (int demand = 0; demand < whole.demands; demand++) {
      openRank[demand] = measure(demand);
    }
    List<Choices> parts = new ArrayList<>();
    Choices[] byRank = allocate(parts);
    for (int demand = whole.demands - 1; demand >= 0; demand--) {
      if (openRank[demand] != SETTLED) {
        copy(demand, byRank[openRank[demand]]);
      }
    }
    parts.sort(LARGEST_FIRST);
    return parts;
  }

  /** Finds the rank at which a demand is open, and counts it towards that part's size. */
  private int measure(int demand) {
    int[] node = whole.node;
    int[] users = whole.users;
    int first = whole.firstOption[demand];
    int end = whole.firstOption[demand + 1];
    int count = whole.count[demand];
    int lowestUsed = Integer.MAX_VALUE;
    int highestSpare = SETTLED;
    for (int option = first; option < end; option++) {
      int own = rank[node[option]];
      lowestUsed = Math.min(lowestUsed, own | Choices.maxUnlessUsed(users[option]));
      highestSpare = Math.max(highestSpare, own | Choices.minusUnlessSpare(users[option], count));
    }
    if (lowestUsed != highestSpare) {
      return SETTLED;
    }
    int open = 0;
    for (int option = first; option < end; option++) {
      if (rank[node[option]] == lowestUsed) {
        isOpen[node[option]] = true;
        open++;
      }
    }
    demands[lowestUsed]++;
    options[lowestUsed] += open;
    return lowestUsed;
  }

  private Choices[] allocate(List<Choices> parts) {
    int[] nodes = new int[demands.length];
    for (int i = 0; i < whole.nodes; i++) {
      if (isOpen[i]) {
        nodeInPart[i] = nodes[rank[i]]++;
      }
    }
    Choices[] byRank = new Choices[demands.length];
    for (int r = 0; r < byRank.length; r++) {
      if (nodes[r] > 1) {
        byRank[r] = emptyPart(nodes[r], demands[r], options[r]);
        parts.add(byRank[r]);
      }
    }
    for (int i = 0; i < whole.nodes; i++) {
      if (isOpen[i] && nodes[rank[i]] > 1) {
        byRank[rank[i]].parent.node()[nodeInPart[i]] = skipsWhole ? whole.parent.node()[i] : i;
      }
    }
    return byRank;
  }

  private Choices emptyPart(int nodeCount, int demandCount, int optionCount) {
    int[] firstOption = new int[demandCount + 1];
    firstOption[demandCount] = optionCount;
    int[] parentUsers = skipsWhole ? whole.parent.users() : whole.users;
    return new Choices(
        firstOption,
        new int[demandCount],
        new int[optionCount],
        new int[optionCount],
        new Choices.Parent(new int[nodeCount], new int[optionCount], parentUsers));
  }

  /** Fills the part from its end, counting its sizes back down to 0. */
  private void copy(int demand, Choices part) {
    if (part == null) {
      return;
    }
    int own = openRank[demand];
    int[] inParent = whole.parent.option();
    int[] partInParent = part.parent.option();
    int place = options[own];
    int first = whole.firstOption[demand];
    for (int option = whole.firstOption[demand + 1] - 1; option >= first; option--) {
      int at = whole.node[option];
      if (rank[at] == own) {
        place--;
        part.node[place] = nodeInPart[at];
        part.users[place] = whole.users[option];
        partInParent[place] = skipsWhole ? inParent[option] : option;
      }
    }
    options[own] = place;
    int inPart = --demands[own];
    part.firstOption[inPart] = place;
    part.count[inPart] = whole.count[demand];
  }
}
