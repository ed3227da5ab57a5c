package offpeak.solver.paper;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.solver.exact.PricedPlan;
import offpeak.solver.paper.Trace.Candidate;
import offpeak.solver.paper.Trace.Step;
import offpeak.solver.paper.Trace.Vertex;
import org.jspecify.annotations.Nullable;

/** Follows a descent and writes its {@link Trace}. */
final class Recorder implements Descent.Observer {
  private static final int MOST_CANDIDATES = 6;

  private final Network network;
  private final Operator operator;
  private final List<? extends FeasibleLoads> classes;
  private final List<Step> steps = new ArrayList<>();
  private final Supplier<List<Integer>> usersByOption;
  private int moves;

  Recorder(
      Network network,
      Operator operator,
      List<? extends FeasibleLoads> classes,
      Supplier<List<Integer>> usersByOption) {
    this.usersByOption = usersByOption;
    this.network = network;
    this.operator = operator;
    this.classes = classes;
  }

  @Override
  public void beforeMove(FeasibleLoads loads, Move move, boolean relay) {
    if (moves++ < Trace.MOST_STEPS) {
      steps.add(step(loads, move, relay));
    }
  }

  Trace finish(PricedPlan result) {
    if (!classes.isEmpty()) {
      steps.add(step(classes.get(0), null, false));
    }
    return new Trace(steps, moves, result);
  }

  private Step step(FeasibleLoads loads, @Nullable Move move, boolean relay) {
    int klass = loads.klass();
    List<Arc> path = move == null ? List.of() : loads.path(move);
    Set<Integer> shown = shown(loads, path);
    return new Step(
        operator.score(),
        klass,
        shown.stream()
            .map(n -> new Vertex(n, operator.users(klass, n), operator.total(n)))
            .toList(),
        shown.stream()
            .flatMap(node -> loads.arcsFrom(node).stream())
            .filter(arc -> shown.contains(arc.to()))
            .toList(),
        candidates(loads, shown),
        move,
        path,
        relay,
        usersByOption.get());
  }

  /** All nodes where they are few or the test needs them; else the path and its near neighbours. */
  private Set<Integer> shown(FeasibleLoads loads, List<Arc> path) {
    Set<Integer> shown = new TreeSet<>();
    if (network.nodes() <= Trace.MOST_VERTICES || loads instanceof GaleRyser) {
      IntStream.range(0, network.nodes()).forEach(shown::add);
      return shown;
    }
    path.forEach(arc -> shown.addAll(List.of(arc.from(), arc.to())));
    if (shown.isEmpty()) {
      IntStream.range(0, network.nodes())
          .boxed()
          .max(Comparator.comparing(node -> operator.users(loads.klass(), node)))
          .ifPresent(shown::add);
    }
    List.copyOf(shown).stream()
        .flatMap(node -> loads.arcsFrom(node).stream())
        .sorted(Comparator.comparingDouble(Arc::weight))
        .takeWhile(arc -> shown.size() < Trace.MOST_VERTICES)
        .forEach(arc -> shown.add(arc.to()));
    return shown;
  }

  private List<Candidate> candidates(FeasibleLoads loads, Set<Integer> shown) {
    List<Candidate> candidates = new ArrayList<>();
    for (int from : shown) {
      IntPredicate feasible = loads.destinations(from);
      for (int to : shown) {
        if (to != from && operator.users(loads.klass(), from) > 0) {
          candidates.add(new Candidate(operator.move(loads.klass(), from, to), feasible.test(to)));
        }
      }
    }
    candidates.sort(Comparator.comparing((Candidate c) -> c.move().gain()).reversed());
    return List.copyOf(candidates.subList(0, Math.min(MOST_CANDIDATES, candidates.size())));
  }
}
