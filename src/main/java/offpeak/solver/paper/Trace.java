package offpeak.solver.paper;

import java.util.List;
import offpeak.model.Score;
import offpeak.solver.exact.PricedPlan;
import org.jspecify.annotations.Nullable;

/**
 * A descent, step by step.
 *
 * @param steps the first {@link #MOST_STEPS} moves, then the end, which has no move
 * @param moves the number of all moves, recorded or not
 */
public record Trace(List<Step> steps, int moves, PricedPlan result) {
  public static final int MOST_STEPS = 200;

  /** A larger exchange graph is recorded only around the step's path. */
  public static final int MOST_VERTICES = 8;

  public static final int MOST_OPTIONS = 60;

  public Trace {
    steps = List.copyOf(steps);
  }

  /**
   * The state before a move, as its class sees it.
   *
   * @param arcs the exchange graph between the vertices; none from majorization
   * @param candidates the unit moves between the vertices that would gain most, best first
   * @param path the exchanges that carry out the move; none from majorization
   * @param relay whether the move is one leg of several classes' joint way out of overload
   * @param usersByOption who uses what; only from greedy, and up to {@link #MOST_OPTIONS}
   */
  public record Step(
      Score score,
      int klass,
      List<Vertex> vertices,
      List<Arc> arcs,
      List<Candidate> candidates,
      @Nullable Move move,
      List<Arc> path,
      boolean relay,
      List<Integer> usersByOption) {}

  /** A node with the class's users, and those of all classes, background included. */
  public record Vertex(int node, int users, int total) {}

  /** A move that was weighed, and whether the customers can make it. */
  public record Candidate(Move move, boolean feasible) {}
}
