package offpeak.playground.algorithms;

import static offpeak.model.CustomersBuilder.RULED_OUT;

import java.util.List;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import offpeak.playground.Offer;
import offpeak.playground.ThreeSlots;

/** Scenarios small enough to follow by eye. Each shows one thing about the algorithms. */
public final class Example {
  private static final double X = RULED_OUT;

  public static final List<Offer> ALL =
      List.of(
          new Offer(
              "paper",
              "The paper's example",
              "Five customers, three slots, and the sum of squared loads to bring down.",
              ThreeSlots.EXAMPLE::scenario),
          new Offer(
              "chain",
              "A chain of exchanges",
              "No one shifts by more than a slot, yet load travels far: each makes room for the next.",
              Example::chain),
          new Offer(
              "classes",
              "Two classes",
              "The classes take turns, and must act together to bring a slot under its capacity.",
              Example::twoClasses),
          new Offer(
              "crowd",
              "A crowded evening",
              "Groups of alike people who may use any slot, so that majorization applies.",
              Example::crowd));

  private Example() {}

  private static Scenario chain() {
    Network network = oneCell(5, 8, List.of(Contract.STANDARD)).withObjective(Objective.BALANCE);
    CustomersBuilder customers = new CustomersBuilder(network);
    add(customers, "1", 0, 3, 1, 1, X, X, X, X);
    add(customers, "2", 0, 3, 1, 1, 0.5, X, X, X);
    add(customers, "3", 0, 2, 1, X, 1, 0.25, X, X);
    add(customers, "4", 0, 2, 1, X, X, 1, 0.5, X);
    add(customers, "5", 0, 2, 1, X, X, X, 1, 0.75);
    return new Scenario("A chain of exchanges", network, customers.build());
  }

  private static Scenario twoClasses() {
    Network network = oneCell(5, 4, List.of(Contract.STANDARD, Contract.PREMIUM));
    CustomersBuilder customers = new CustomersBuilder(network);
    add(customers, "1", 0, 4, 1, 1, X, X, X, X);
    add(customers, "2", 1, 1, 1, 1, 0.5, X, X, X);
    add(customers, "3", 1, 3, 2, X, 1, 1, X, X);
    add(customers, "4", 0, 1, 1, X, 1, 0, X, X);
    add(customers, "5", 0, 1, 1, X, X, X, 1, 0.25);
    add(customers, "6", 1, 3, 1, X, X, X, 1, 0.5);
    return new Scenario("Two classes", network, customers.build());
  }

  private static Scenario crowd() {
    Network network = oneCell(6, 12, List.of(Contract.STANDARD)).withObjective(Objective.BALANCE);
    CustomersBuilder customers = new CustomersBuilder(network);
    add(customers, "1", 0, 4, 1, 0, 0, 0.5, 1, 2, 1);
    add(customers, "2", 0, 3, 2, 0, 0.25, 0.5, 1.5, 2, 1);
    add(customers, "3", 0, 2, 3, 0, 0.5, 0.5, 1, 1.5, 1.25);
    add(customers, "4", 0, 2, 1, 0.5, 0, 0, 0.5, 1, 0.75);
    return new Scenario("A crowded evening", network, customers.build());
  }

  private static Network oneCell(int slots, int capacity, List<Contract> contracts) {
    return Network.of(
        new Day(slots, Day.MINUTES / slots, Day.UTC),
        "EUR",
        contracts,
        List.of(new Application("data", false, 5.0)),
        List.of(new Cell("A", capacity, Cell.usualThreshold(capacity))));
  }

  private static void add(
      CustomersBuilder customers, String id, int contract, int count, int requests, double... rho) {
    customers.customer(id, contract, count, new int[rho.length]).demand(0, requests, 1, rho);
  }
}
