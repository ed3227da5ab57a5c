package offpeak.solver;

import offpeak.model.Customers;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** The sizes that decide a job's memory. They can be known without loading the customers. */
public record JobSize(int slots, int cells, int classes, int customers, int demands, int options) {
  private static final long PROCESS_BYTES = 24L << 20;

  public static JobSize of(Scenario scenario) {
    Network network = scenario.network();
    Customers customers = scenario.customers();
    return new JobSize(
        network.slots(),
        network.cells().size(),
        network.classes(),
        customers.size(),
        customers.demands(),
        customers.options());
  }

  /** About how much heap it takes to hold the scenario, solve it and simulate the schedule. */
  public long heapBytes(Method method, int days) {
    long nodes = (long) cells * slots;
    long scenario = customers * (68L + 4L * slots) + 24L * demands + 12L * options;
    long solving = method == Method.MANUAL ? 0 : 40L * demands + 48L * options;
    long simulating = 16L * options + nodes * (64 + 8L * days);
    return PROCESS_BYTES + scenario + 64 * nodes * classes + Math.max(solving, simulating);
  }
}
