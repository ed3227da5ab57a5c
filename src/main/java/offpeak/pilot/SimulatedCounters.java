package offpeak.pilot;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.model.Background;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Simulated;
import offpeak.simulation.Baseline;
import offpeak.simulation.Simulator;
import offpeak.work.Work;

/** What counters would show under a schedule, if a scenario's behaviour were the truth. */
public final class SimulatedCounters {
  private SimulatedCounters() {}

  /**
   * The scenario's dates as background alone: each recorded load, and one simulated day's change.
   */
  public static Baseline of(Scenario truth, Schedule schedule, long seed, Work work) {
    Network network = truth.network();
    SortedMap<LocalDate, Loads> byDate = new TreeMap<>();
    for (Map.Entry<LocalDate, int[]> day : Panel.usersOf(Baseline.of(truth)).entrySet()) {
      Work part = work.part(byDate.size(), network.dates().size());
      Simulated played =
          Simulator.simulate(truth.on(day.getKey()), schedule, 1, seed + byDate.size(), part);
      int[][] users = new int[network.classes()][network.nodes()];
      for (int node = 0; node < network.nodes(); node++) {
        double change = played.loadsWith().mean()[node] - played.loadsWithout().mean()[node];
        users[0][node] = (int) Math.max(0, day.getValue()[node] + Math.round(change));
      }
      byDate.put(day.getKey(), new Loads(users));
    }
    Loads none = Loads.none(network.classes(), network.nodes());
    return new Baseline(
        network.withDatedBackground(new Background(none, byDate)),
        Collections.nCopies(byDate.size(), none));
  }
}
