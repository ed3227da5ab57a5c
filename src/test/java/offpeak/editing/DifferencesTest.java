package offpeak.editing;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import offpeak.editing.CellAdjustment.Kind;
import offpeak.model.Application;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customer;
import offpeak.model.Day;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import org.junit.jupiter.api.Test;

class DifferencesTest {
  private final Scenario town = Town.scenario();

  @Test
  void neitherNameNorOrderIsADifference() {
    Scenario reordered = CustomerEdits.add(CustomerEdits.remove(town, "commuters"), Town.COMMUTERS);
    assertThat(Differences.between(town, reordered.withName("Other"))).isEmpty();
  }

  @Test
  void settingsAndTariffAreSpeltOut() {
    Scenario edited =
        SettingEdits.change(town, ZoneId.of("Europe/Zurich"), "CHF", Objective.BALANCE);
    edited = edited.withNetwork(edited.network().withBehaviour(new Behaviour(0.2, 0.3, 0.57)));
    edited = ContractEdits.change(edited, "premium", new Contract("premium", 3, 7.389));
    edited = ApplicationEdits.change(edited, "calls", new Application("calls", false, 0.5));

    assertThat(Differences.between(town, edited))
        .containsExactly(
            "Time zone: UTC → Europe/Zurich",
            "Currency: EUR → CHF",
            "Objective: satisfaction → balance",
            "Behaviour: participation 80% → 57%",
            "Contract \"premium\": weight 2 → 3",
            "Application \"calls\": list price none → 0.5 CHF, no longer real-time");
  }

  @Test
  void aRenameIsOneLineHoweverManyUseIt() {
    Scenario renamed = CellEdits.change(town, "centre", new Cell("core", 12, 3, 48.1, 2.1, false));
    assertThat(Differences.between(town, renamed))
        .containsExactly(
            "Renamed cell \"centre\" to \"core\"", "Cell \"core\": capacity 10 → 12 users");
  }

  @Test
  void movedPositionsAreNoDifference() {
    Scenario edited =
        ContractEdits.add(CellEdits.remove(town, "farm", null), new Contract("prepaid", 1, 3));
    assertThat(Differences.between(town, edited))
        .containsExactly("Added contract \"prepaid\"", "Removed cell \"farm\"");
  }

  @Test
  void manyCellsAreSummedUp() {
    Scenario large = town;
    for (int i = 1; i <= 4; i++) {
      large = CellEdits.add(large, new Cell("c" + i, 500, 0));
    }
    List<String> all = large.network().cells().stream().map(Cell::id).toList();
    Scenario grown = CellEdits.adjust(large, all, new CellAdjustment(Kind.SCALE_CAPACITY, 20));

    assertThat(Differences.between(large, grown))
        .containsExactly(
            "Capacity of 7 cells (\"farm\", \"north\", \"centre\", \"c1\", \"c2\" and 2 more):"
                + " in all 2,035 → 2,442 users (+20%)",
            "Threshold of 2 cells (\"north\", \"centre\"): in all 9 → 11 users (+22.2%)");
  }

  @Test
  void backgroundIsComparedSlotBySlot() {
    assertThat(
            Differences.between(town, BackgroundEdits.set(town, 0, "centre", new int[] {4, 1, 2})))
        .containsExactly(
            "Background load (calls, standard) of cell \"centre\":"
                + " the same number of users, spread differently over the day");
    assertThat(
            Differences.between(town, BackgroundEdits.set(town, 3, "north", new int[] {4, 1, 2})))
        .containsExactly(
            "Background load (video, premium) of cell \"north\": 0 → 7 users over the day");
  }

  @Test
  void aCustomersChangesAreSpeltOut() {
    Customer changed =
        new Customer(
            "commuters",
            "premium",
            9,
            List.of("north", "farm", "north"),
            List.of(new Customer.Demand("video", 2, 1, Arrays.asList(0.0, null, 1.0))));
    assertThat(Differences.between(town, CustomerEdits.change(town, "commuters", changed)))
        .containsExactly(
            "Customer \"commuters\": contract standard → premium, people 8 → 9, another cell in 1"
                + " slot, video requests 1 → 2, other preferences for video");
  }

  @Test
  void unrelatedScenariosCanBeCompared() {
    Scenario blank = SettingEdits.blank("Blank", new Day(24, 60, Day.UTC), "EUR");
    assertThat(Differences.between(town, blank))
        .contains(
            "Day: 3 slots of 480 minutes → 24 slots of 60 minutes",
            "Added cell \"cell-1\"",
            "Removed 2 customers (\"commuters\", \"residents\")");
  }
}
