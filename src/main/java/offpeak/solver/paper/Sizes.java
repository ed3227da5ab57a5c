package offpeak.solver.paper;

import java.util.Arrays;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import offpeak.model.Method;
import offpeak.model.Scenario;

/** The sizes past which one move at a time is too slow. */
final class Sizes {
  /** Bounds the number of moves, so every one of a customer's alike people counts. */
  static final int REQUESTS = 100_000;

  /** With the nodes, bounds the cost of a move. */
  static final int OPTIONS = 100_000;

  static final int NODES = 20_000;

  private Sizes() {}

  static void require(Scenario scenario, Method method) {
    try {
      long requests = Arrays.stream(scenario.requestsByClass()).sum();
      Limits.requireAtMost(requests, REQUESTS, "requests");
      Limits.requireAtMost(scenario.customers().options(), OPTIONS, "allowed slots of demands");
      Limits.requireAtMost(scenario.network().nodes(), NODES, "cell-slots");
    } catch (BadInputException e) {
      throw new BadInputException(
          "method %s moves one request at a time, and %s; use optimal, which solves the same problem"
              .formatted(method.id(), e.getMessage()),
          e);
    }
  }
}
