package offpeak.solver.paper;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import offpeak.model.Scenario;
import offpeak.work.Work;

/**
 * Algorithm 1, Murota's steepest descent, and Algorithm 4, which gives each class its turn at it.
 *
 * <p>Problem: maximise f*(N) over the feasible loads. With the other classes held still, f* is
 * M-concave in one class's loads, so loads that no unit move improves are that class's best. One
 * class needs at most as many moves as it has requests; several end in a local optimum.
 *
 * <p>The printed Algorithm 4 tests one class and then moves them all, which can lower f*. Here each
 * move is tested by itself, impossible moves are never valued, and a {@link Relay} takes over where
 * the classes are stuck with more overload than they need.
 */
final class Descent {
  /** Is shown each move before it is made. */
  @FunctionalInterface
  interface Observer {
    Observer NONE = (loads, move, relay) -> {};

    void beforeMove(FeasibleLoads loads, Move move, boolean relay);
  }

  /** The number of moves is not known ahead; this share of the requests is a usual half of it. */
  private static final double HALFWAY = 0.1;

  private final List<? extends FeasibleLoads> classes;
  private final Operator operator;
  private final Observer observer;
  private final Work work;
  private final int nodes;
  private final double halfway;
  private double objective;
  private int moves;

  Descent(
      Scenario scenario,
      List<? extends FeasibleLoads> classes,
      Operator operator,
      Observer observer,
      Work work) {
    this.classes = classes;
    this.operator = operator;
    this.observer = observer;
    this.work = work.phase("Moving one request at a time", 0, 0.9);
    this.nodes = scenario.network().nodes();
    this.halfway = HALFWAY * (double) Arrays.stream(scenario.requestsByClass()).sum();
    this.objective = operator.score().objective();
  }

  void run() {
    boolean moved = true;
    while (moved) {
      moved = moveEachClass() || relay();
    }
  }

  private boolean moveEachClass() {
    boolean moved = false;
    for (FeasibleLoads loads : classes) {
      Optional<Move> best = loads.bestMove(operator);
      best.ifPresent(move -> make(loads, move, false));
      moved |= best.isPresent();
    }
    return moved;
  }

  private boolean relay() {
    List<Relay.Leg> legs = Relay.find(classes, operator, nodes);
    for (Relay.Leg leg : legs) {
      make(leg.loads(), operator.move(leg.loads().klass(), leg.from(), leg.to()), true);
    }
    return !legs.isEmpty();
  }

  private void make(FeasibleLoads loads, Move move, boolean relay) {
    observer.beforeMove(loads, move, relay);
    loads.apply(move);
    operator.apply(move);
    moves++;
    objective += move.gain().objective();
    work.improved(objective);
    work.progress(moves / (moves + halfway));
  }
}
