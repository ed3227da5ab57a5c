package offpeak.solver.paper;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;

/** Seeded scenarios with tight, unequal cells, background, counts and many ties. */
final class SmallScenarios {
  private SmallScenarios() {}

  static Scenario of(long seed, int cells, int contracts, boolean everySlotAllowed) {
    Random random = new Random(seed);
    int slots = 2 + random.nextInt(5);
    int rows = 1 + random.nextInt(6 * cells);
    Network network = network(random, slots, cells, contracts);
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int row = 0; row < rows; row++) {
      double[] preferences = new double[slots];
      int allowed = 0;
      for (int slot = 0; slot < slots; slot++) {
        boolean open = everySlotAllowed || slot == row % slots || random.nextInt(3) == 0;
        preferences[slot] = open ? random.nextInt(7) / 3.0 : CustomersBuilder.RULED_OUT;
        allowed += open ? 1 : 0;
      }
      int[] trajectory = random.ints(slots, 0, cells).toArray();
      customers
          .customer("k" + row, random.nextInt(contracts), 1 + random.nextInt(4), trajectory)
          .demand(
              0,
              1 + random.nextInt(Math.max(1, allowed - 1)),
              0.3 + random.nextInt(3),
              preferences);
    }
    return new Scenario("Seed " + seed, network, customers.build());
  }

  private static Network network(Random random, int slots, int cells, int contracts) {
    Network network =
        Network.of(
            new Day(slots, 60, Day.UTC),
            "EUR",
            List.of(Contract.STANDARD, Contract.PREMIUM, new Contract("basic", 0.5, 3))
                .subList(0, contracts),
            List.of(new Application("data", false, 5.0), new Application("calls", true, null)),
            IntStream.range(0, cells)
                .mapToObj(cell -> new Cell("c" + cell, 3 + random.nextInt(8), random.nextInt(4)))
                .toList());
    int[][] background = new int[network.classes()][network.nodes()];
    background[network.klass(1, 0)] = random.ints(network.nodes(), 0, 5).toArray();
    return network
        .withBackground(new Loads(background))
        .withObjective(random.nextInt(4) == 0 ? Objective.BALANCE : Objective.SATISFACTION);
  }
}
