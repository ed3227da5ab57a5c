package offpeak.testing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import offpeak.formats.ScenarioFile;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;

/** Small scenarios for tests. */
public final class Scenarios {
  private Scenarios() {}

  /** The paper's worked example: one cell, three slots, and baseline loads of (3, 3, 1). */
  public static Scenario fiveCustomers() {
    Network network =
        Network.of(
                new Day(3, 480, Day.UTC),
                "EUR",
                List.of(Contract.STANDARD),
                List.of(new Application("download", false, 5.0)),
                List.of(new Cell("A", 5, 0)))
            .withObjective(Objective.BALANCE);
    int[] requests = {1, 2, 1, 2, 1};
    double[][] preferences = {{0, 0, 0}, {0, -1, 0}, {-1, 1, 0}, {0.5, 0.5, 0}, {0.5, 2, 0}};
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int k = 0; k < requests.length; k++) {
      customers.customer("k" + (k + 1), 0, 1, new int[3]).demand(0, requests[k], 1, preferences[k]);
    }
    return new Scenario("Five customers, three slots", network, customers.build());
  }

  /** The bytes of a scenario's file. */
  public static byte[] file(Scenario scenario) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try {
      ScenarioFile.write(scenario, out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toByteArray();
  }

  /** Starts a seeded scenario of 2 cells, 4 slots, 6 customers and one class. */
  public static RandomScenario random(long seed) {
    return new RandomScenario(seed);
  }
}
