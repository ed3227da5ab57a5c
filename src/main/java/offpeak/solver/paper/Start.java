package offpeak.solver.paper;

import offpeak.model.BadInputException;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** The checks on a given starting plan that both methods share. */
final class Start {
  private Start() {}

  static void requireAllRequests(Scenario scenario, Loads start) {
    Network network = scenario.network();
    long[] requests = scenario.requestsByClass();
    for (int klass = 0; klass < requests.length; klass++) {
      long users = 0;
      for (int node = 0; node < network.nodes(); node++) {
        if (start.users(klass, node) < 0) {
          throw impossible("the load of " + network.nodeName(node) + " is negative");
        }
        users += start.users(klass, node);
      }
      if (users != requests[klass]) {
        throw impossible(
            "its loads add up to %s, but %s has %s requests"
                .formatted(users, network.className(klass), requests[klass]));
      }
    }
  }

  static BadInputException impossible(String reason) {
    return new BadInputException("the customers cannot produce this start: " + reason);
  }
}
