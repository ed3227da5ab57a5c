package offpeak.editing;

import java.time.ZoneId;
import java.util.List;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;

/** Sets what holds for a scenario as a whole. */
public final class SettingEdits {
  private static final int FIRST_CAPACITY = 100;
  private static final double FIRST_PRICE = 5;

  private SettingEdits() {}

  /** The least that is a scenario: one cell, one contract and one application, and no users. */
  public static Scenario blank(String name, Day day, String currency) {
    Network network =
        Network.of(
            day,
            currency,
            List.of(Contract.STANDARD),
            List.of(new Application("data", false, FIRST_PRICE)),
            List.of(new Cell("cell-1", FIRST_CAPACITY, Cell.usualThreshold(FIRST_CAPACITY))));
    return new Scenario(name, network, new CustomersBuilder(network).build());
  }

  /** Slots keep their wall-clock times and prices their figures: nothing is converted. */
  public static Scenario change(
      Scenario scenario, ZoneId timezone, String currency, Objective objective) {
    Network old = scenario.network();
    return scenario.withNetwork(
        new Network(
            new Day(old.slots(), old.day().slotMinutes(), timezone),
            currency,
            objective,
            old.behaviour(),
            old.contracts(),
            old.applications(),
            old.cells(),
            old.background()));
  }
}
