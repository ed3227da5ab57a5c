package offpeak.solver.paper;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/** The loads that one class's demands can produce, Σ F, as seen from the current ones. */
interface FeasibleLoads {
  int klass();

  /** The nodes j for which N − e(from) + e(j) is feasible. */
  IntPredicate destinations(int from);

  /** The feasible move with the highest gain, if it improves on staying. */
  Optional<Move> bestMove(Operator operator);

  /** The customers who would carry out a feasible move, if they are tracked. */
  List<Arc> path(Move move);

  /** The arcs of the exchange graph that leave a node, if there is a graph. */
  List<Arc> arcsFrom(int node);

  void apply(Move move);
}
