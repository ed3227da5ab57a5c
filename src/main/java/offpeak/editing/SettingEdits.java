package offpeak.editing;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.DateChoice;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;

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
    Origin zone =
        timezone.equals(old.day().timezone()) ? old.origin(Origins.TIMEZONE) : Origin.GIVEN;
    return scenario.withNetwork(
        old.withDay(new Day(old.slots(), old.day().slotMinutes(), timezone))
            .withCurrency(currency)
            .withObjective(objective)
            .withOrigins(Map.of(Origins.TIMEZONE, zone)));
  }

  /** Leaves recorded dates out, with their customers and their background. */
  public static Scenario withoutDates(Scenario scenario, DateChoice choice) {
    List<LocalDate> kept = new ArrayList<>(scenario.network().dates());
    kept.removeAll(choice.among(kept, Weekdays.ALL));
    if (kept.isEmpty()) {
      throw new BadInputException("at least one date must stay");
    }
    return scenario.select(kept);
  }
}
