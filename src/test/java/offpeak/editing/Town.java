package offpeak.editing;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customer;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** A scenario small enough to work out on paper: three cells, three slots, two customers. */
public final class Town {
  public static final Customer COMMUTERS =
      new Customer(
          "commuters",
          "standard",
          8,
          List.of("north", "centre", "north"),
          List.of(new Customer.Demand("video", 1, 1, Arrays.asList(0.0, 1.0, null))));
  public static final Customer RESIDENTS =
      new Customer(
          "residents",
          "premium",
          2,
          List.of("centre", "centre", "centre"),
          List.of(new Customer.Demand("video", 2, 0.5, List.of(0.0, 1.0, 0.5))));

  private Town() {}

  /** Without discounts the centre holds 1, 14 and 4 users against a capacity of 10. */
  public static Scenario scenario() {
    Network bare =
        Network.of(
            new Day(3, 480, Day.UTC),
            "EUR",
            List.of(Contract.STANDARD, Contract.PREMIUM),
            List.of(new Application("calls", true, null), new Application("video", false, 5.0)),
            List.of(
                new Cell("farm", 5, 2, 48.0, 2.0, true),
                new Cell("north", 20, 6, 48.2, 2.1, false),
                new Cell("centre", 10, 3, 48.1, 2.1, false)));
    int[][] background = new int[4][9];
    background[bare.klass(0, 0)] = new int[] {1, 0, 0, 0, 0, 0, 1, 4, 2};
    Network network = bare.withBackground(new Loads(background));
    return new Scenario(
        "Town", network, new CustomersBuilder(network).add(COMMUTERS).add(RESIDENTS).build());
  }

  static List<Customer> customers(Scenario scenario) {
    return IntStream.range(0, scenario.customers().size())
        .mapToObj(customer -> scenario.customers().get(scenario.network(), customer))
        .toList();
  }

  static int[] background(Scenario scenario, String cell, String application, String contract) {
    Network network = scenario.network();
    int klass =
        network.klass(
            network.applicationIndex().require(application),
            network.contractIndex().require(contract));
    return BackgroundEdits.day(network, klass, network.cellIndex().require(cell));
  }
}
