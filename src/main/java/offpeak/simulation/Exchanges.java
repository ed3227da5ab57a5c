package offpeak.simulation;

import java.util.Arrays;

/**
 * The {@link Switches} of a person whose demands compete for slots.
 *
 * <p>The graph has a vertex for each demand, and an idle one that holds the free slots. An arc from
 * a to b is a taking a slot from b, and its length is the utility lost. Any other assignment
 * differs from the best one by cycles, none of negative length. So the cheapest way to take or give
 * up one option is the shortest cycle through it. With D demands and m options that takes O(D³ +
 * m·D) steps. Source: sensitivity analysis of assignments, by Floyd and Warshall's shortest paths.
 */
final class Exchanges {
  private static final int NONE = Assignment.FREE;
  private static final long FAR = Long.MAX_VALUE / 4;

  private final Person person;
  private final Assignment assignment;

  /** For each pair of vertices: the shortest path's length, and its first arc's two options. */
  private final long[][] length;

  private final int[][] firstTaken;
  private final int[][] firstLost;

  /** For each held option: the shortest cycle that gives it up, and the option taking its slot. */
  private final long[] leaving;

  private final int[] successor;
  private final int[] arrivals;
  private final int[] departures;
  private int idle;

  Exchanges(Person person) {
    this.person = person;
    assignment = person.assignment;
    int vertices = person.crowd.places().layers() + 1;
    length = new long[vertices][vertices];
    firstTaken = new int[vertices][vertices];
    firstLost = new int[vertices][vertices];
    leaving = new long[person.crowd.mostOptions()];
    successor = new int[leaving.length];
    arrivals = new int[vertices];
    departures = new int[vertices];
  }

  void list(double[] discounts, Switches.Listener listener) {
    Crowd crowd = person.crowd;
    idle = crowd.firstDemand[person.row + 1] - crowd.firstDemand[person.row];
    int options = crowd.options(person.row);
    findShortestPaths(options);
    for (int request = 0; request < person.requests; request++) {
      int held = person.chosen[request];
      leaving[held] = cycle(NONE, held);
      successor[held] = NONE;
    }
    for (int option = 0; option < options; option++) {
      int held = holderOf(option);
      if (held != option) {
        long loss = cycle(option, held);
        report(option, loss, option, held, discounts, listener);
        if (held != NONE && loss < leaving[held]) {
          leaving[held] = loss;
          successor[held] = option;
        }
      }
    }
    for (int request = 0; request < person.requests; request++) {
      int held = person.chosen[request];
      report(held, leaving[held], successor[held], held, discounts, listener);
    }
  }

  private void findShortestPaths(int options) {
    for (int vertex = 0; vertex <= idle; vertex++) {
      Arrays.fill(length[vertex], FAR);
      length[vertex][vertex] = 0;
    }
    for (int option = 0; option < options; option++) {
      int held = holderOf(option);
      int taken = held == option ? NONE : option;
      offer(vertex(taken), vertex(held), worth(held) - worth(taken), taken, held);
    }
    for (int via = 0; via <= idle; via++) {
      for (int from = 0; from <= idle; from++) {
        for (int to = 0; to <= idle; to++) {
          if (length[from][via] < FAR && length[via][to] < FAR) {
            long through = length[from][via] + length[via][to];
            offer(from, to, through, firstTaken[from][via], firstLost[from][via]);
          }
        }
      }
    }
  }

  private void offer(int from, int to, long path, int taken, int lost) {
    if (path < length[from][to]) {
      length[from][to] = path;
      firstTaken[from][to] = taken;
      firstLost[from][to] = lost;
    }
  }

  /** The shortest cycle in which one option takes the slot of another; either may be idle. */
  private long cycle(int taken, int lost) {
    long back = length[vertex(lost)][vertex(taken)];
    return back == FAR ? FAR : worth(lost) - worth(taken) + back;
  }

  private void report(
      int option, long loss, int taken, int lost, double[] discounts, Switches.Listener listener) {
    if (loss == FAR) {
      return;
    }
    Crowd crowd = person.crowd;
    double sensitivity = crowd.sensitivity[crowd.firstDemand[person.row] + vertex(option)];
    double money = assignment.utilityOf(loss) / (person.factor * sensitivity);
    int place = person.place(option);
    double limit = discounts[place] + (option == lost ? -money : money);
    int moves = trace(taken, lost);
    for (int move = 0; move < moves; move++) {
      listener.moves(place, option == lost, limit, departures[move], arrivals[move]);
    }
  }

  /** Notes the places that the cycle through an arc leaves and reaches, and returns how many. */
  private int trace(int firstIn, int firstOut) {
    int start = vertex(firstIn);
    int arrived = 0;
    int departed = 0;
    int taken = firstIn;
    int lost = firstOut;
    while (true) {
      if (taken != NONE) {
        arrivals[arrived++] = person.place(taken);
      }
      if (lost != NONE) {
        departures[departed++] = person.place(lost);
      }
      int at = vertex(lost);
      if (at == start) {
        return arrived;
      }
      taken = firstTaken[at][start];
      lost = firstLost[at][start];
    }
  }

  private int holderOf(int option) {
    return assignment.holder[assignment.slot[option]];
  }

  private int vertex(int option) {
    return option == NONE ? idle : assignment.demand[option];
  }

  private long worth(int option) {
    return option == NONE ? 0 : assignment.worth[option];
  }
}
