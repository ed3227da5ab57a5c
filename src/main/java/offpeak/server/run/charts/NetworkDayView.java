package offpeak.server.run.charts;

import java.util.Arrays;
import java.util.List;
import offpeak.model.Network;

/** The users of all cells together in each slot, background included. */
public record NetworkDayView(List<String> times, Sides<double[]> users) {
  static NetworkDayView of(RunLoads loads) {
    return new NetworkDayView(
        loads.times(), loads.users().map(byNode -> bySlot(loads.network(), byNode)));
  }

  private static double[] bySlot(Network network, double[] byNode) {
    double[] sums = new double[network.slots()];
    for (int node = 0; node < byNode.length; node++) {
      sums[network.slotOf(node)] += byNode[node];
    }
    return Arrays.stream(sums).map(RunLoads::rounded).toArray();
  }
}
