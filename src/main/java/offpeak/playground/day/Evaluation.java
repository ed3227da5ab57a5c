package offpeak.playground.day;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Band;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.model.Report;
import offpeak.model.Satisfaction;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.model.Simulated;

/**
 * What a painted schedule does.
 *
 * @param relief gain plus overload removed: what the ladder methods maximise
 */
public record Evaluation(Report report, double relief, Nodes without, Nodes with) {

  /**
   * A value for each node.
   *
   * @param users the mean over the days, background included
   * @param satisfaction the mean over a node's users, at that load
   * @param bands the satisfaction's band, from 0 (critical) to 4 (full)
   */
  public record Nodes(List<Double> users, List<Double> satisfaction, List<Integer> bands) {}

  static Evaluation of(Scenario scenario, Simulated simulated) {
    return new Evaluation(
        simulated.report(),
        relief(simulated.report()),
        nodes(scenario, simulated.loadsWithout()),
        nodes(scenario, simulated.loadsWith()));
  }

  static double relief(Report report) {
    return report.relief(Settings.DEFAULT.overloadPenalty());
  }

  private static Nodes nodes(Scenario scenario, NodeLoads loads) {
    long[] requests = scenario.requestsByClass();
    double all = (double) Math.max(1, Arrays.stream(requests).sum());
    double[] mix = Arrays.stream(requests).mapToDouble(ofClass -> (double) ofClass / all).toArray();
    double[] users = loads.mean();
    double[] satisfaction =
        IntStream.range(0, users.length)
            .mapToDouble(node -> satisfaction(scenario.network(), node, users[node], mix))
            .toArray();
    return new Nodes(
        rounded(users),
        rounded(satisfaction),
        Arrays.stream(satisfaction).mapToObj(value -> Band.of(value).rank()).toList());
  }

  /** The node's requests are taken to be of the classes in the same mix as the whole day's. */
  private static double satisfaction(Network network, int node, double users, double[] mix) {
    double requests = users - network.background().total(node);
    double loss = 0;
    for (int klass = 0; klass < mix.length; klass++) {
      double present = network.background().users(klass, node) + requests * mix[klass];
      if (present > 0) {
        double own = Satisfaction.of(network, klass, network.cellOf(node), users);
        loss += present / users * (1 - Satisfaction.clamped(own));
      }
    }
    return 1 - loss;
  }

  private static List<Double> rounded(double[] values) {
    return Arrays.stream(values).mapToObj(value -> Math.rint(100 * value) / 100).toList();
  }
}
