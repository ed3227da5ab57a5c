package offpeak.testing;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.editing.BackgroundEdits;
import offpeak.editing.CustomerEdits;
import offpeak.editing.Town;
import offpeak.model.Cell;
import offpeak.model.Customer;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Scenario;

/** The {@link Town} on three dates, with a zone, a measured capacity and rows of every date. */
public final class DatedTown {
  public static final LocalDate MONDAY = LocalDate.parse("2027-03-01");
  public static final LocalDate TUESDAY = MONDAY.plusDays(1);
  public static final LocalDate SATURDAY = MONDAY.plusDays(5);

  private DatedTown() {}

  /** The centre's second slot holds 15 users on Monday, 17 on Tuesday and 8 on Saturday. */
  public static Scenario scenario() {
    SortedMap<LocalDate, Scenario> days = new TreeMap<>();
    days.put(MONDAY, Town.scenario());
    days.put(TUESDAY, BackgroundEdits.set(Town.scenario(), 0, "centre", new int[] {1, 6, 2}));
    days.put(SATURDAY, CustomerEdits.change(Town.scenario(), "commuters", commuters(1, null)));
    Scenario town =
        BackgroundEdits.set(Scenario.ofDates("Town", days), 0, "centre", new int[] {0, 1, 0});
    town =
        CustomerEdits.add(
            town,
            new Customer("keeper", "standard", 1, List.of("farm", "farm", "farm"), List.of()));
    List<Cell> cells = town.network().cells();
    return town.withNetwork(
        town.network()
            .withCells(
                List.of(
                    cells.get(0).withMembers(List.of("007", "=barn")),
                    cells.get(1).withMembers(List.of("n1", "n2", "n3")),
                    cells.get(2).withCapacity(10, 3, Origin.MEASURED)))
            .withOrigins(Map.of(Origins.LIST_PRICE, Origin.GIVEN)));
  }

  public static Customer commuters(int count, LocalDate date) {
    Customer usual = Town.COMMUTERS;
    return new Customer(
        usual.id(), usual.contract(), count, usual.trajectory(), usual.demands(), date);
  }
}
