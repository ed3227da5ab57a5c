package offpeak.editing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import offpeak.editing.CellAdjustment.Kind;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customer;
import offpeak.model.Scenario;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EditsTest {
  private final Scenario town = Town.scenario();

  @Test
  void addingAndRemovingEntriesKeepsEveryUserInPlace() {
    Scenario edited = ContractEdits.add(town, new Contract("prepaid", 1, 3));
    edited = ApplicationEdits.add(edited, new Application("music", false, 1.0));
    edited = CellEdits.add(edited, new Cell("port", 9, 3));
    edited = CellEdits.remove(edited, "farm", null);

    assertThat(Town.customers(edited)).containsExactly(Town.COMMUTERS, Town.RESIDENTS);
    assertThat(Town.background(edited, "centre", "calls", "standard")).containsExactly(1, 4, 2);
    assertThat(Town.background(edited, "north", "calls", "standard")).containsOnly(0);
  }

  @Test
  void removingWhatWasAddedGivesTheSameScenario() {
    Scenario larger = ContractEdits.add(town, new Contract("prepaid", 1, 3));
    assertThat(ContractEdits.remove(larger, "prepaid", null)).isEqualTo(town);
  }

  @Test
  void editsThatMoveNoPositionShareTheCustomers() {
    assertThat(CellEdits.add(town, new Cell("port", 9, 3)).customers()).isSameAs(town.customers());
    Scenario renamed = CellEdits.change(town, "north", new Cell("hill", 20, 6));
    assertThat(renamed.customers()).isSameAs(town.customers());
    assertThat(Town.customers(renamed).get(0).trajectory())
        .containsExactly("hill", "centre", "hill");
  }

  @Test
  void whatIsInUseIsNotRemoved() {
    assertRefused(
        () -> CellEdits.remove(town, "centre", null),
        "cell \"centre\" is in use by 2 customers (\"commuters\", \"residents\")");
    assertRefused(
        () -> ContractEdits.remove(town, "premium", null),
        "contract \"premium\" is in use by customer \"residents\"");
    assertRefused(
        () -> ApplicationEdits.remove(town, "calls", null),
        "application \"calls\" is in use by background load");
    assertRefused(
        () -> ApplicationEdits.change(town, "video", new Application("video", false, null)),
        "it needs a list price");
  }

  @Test
  void anHeirTakesTheUsers() {
    Scenario merged = CellEdits.remove(town, "centre", "farm");
    assertThat(Town.background(merged, "farm", "calls", "standard")).containsExactly(2, 4, 2);
    assertThat(Town.customers(merged).get(1).trajectory()).containsOnly("farm");

    Scenario upgraded = ContractEdits.remove(town, "standard", "premium");
    assertThat(Town.customers(upgraded)).extracting(Customer::contract).containsOnly("premium");
    assertThat(Town.background(upgraded, "centre", "calls", "premium")).containsExactly(1, 4, 2);

    assertRefused(() -> CellEdits.remove(town, "centre", "centre"), "unknown cell \"centre\"");
    assertRefused(() -> ApplicationEdits.remove(town, "video", "calls"), "has no list_price");
  }

  @Test
  void anIdIsTakenOnce() {
    assertRefused(() -> CellEdits.change(town, "farm", new Cell("north", 5, 2)), "exists already");
    assertRefused(() -> ContractEdits.add(town, Contract.PREMIUM), "exists already");
    assertRefused(() -> CustomerEdits.add(town, Town.RESIDENTS), "exists already");
    assertRefused(() -> CustomerEdits.change(town, "commuters", Town.RESIDENTS), "exists already");
  }

  @ParameterizedTest
  @CsvSource({
    "SCALE_CAPACITY, 20, 12, 4",
    "SCALE_CAPACITY, 15, 12, 4",
    "SCALE_CAPACITY, -50, 5, 2",
    "ADD_CAPACITY, -9, 1, 0",
    "SET_CAPACITY, 1000000000, 1000000000, 300000000",
    "SET_THRESHOLD_SHARE, 45, 10, 5"
  })
  void anAdjustmentRoundsHalfUp(Kind kind, double amount, int capacity, int threshold) {
    List<Cell> cells =
        CellEdits.adjust(town, List.of("centre", "centre"), new CellAdjustment(kind, amount))
            .network()
            .cells();
    assertThat(cells.get(2)).isEqualTo(new Cell("centre", capacity, threshold, 48.1, 2.1, false));
    assertThat(cells.subList(0, 2)).isEqualTo(town.network().cells().subList(0, 2));
  }

  @Test
  void anImpossibleAdjustmentNamesTheCell() {
    CellAdjustment cut = new CellAdjustment(Kind.ADD_CAPACITY, -5);
    assertRefused(
        () -> CellEdits.adjust(town, List.of("north", "farm"), cut), "cell \"farm\": capacity");
    assertRefused(() -> CellEdits.adjust(town, List.of(), cut), "no cell is chosen");
    CellAdjustment huge = new CellAdjustment(Kind.SCALE_CAPACITY, 1e9);
    Scenario large = CellEdits.change(town, "farm", new Cell("farm", 1_000_000, 0));
    assertRefused(() -> CellEdits.adjust(large, List.of("farm"), huge), "capacity must be from 1");
  }

  @Test
  void backgroundIsSetAndScaled() {
    Scenario scaled = BackgroundEdits.scale(town, new int[] {0}, List.of("centre"), 50);
    assertThat(Town.background(scaled, "centre", "calls", "standard")).containsExactly(2, 6, 3);
    assertThat(Town.background(scaled, "farm", "calls", "standard")).containsExactly(1, 0, 0);
    assertRefused(() -> BackgroundEdits.set(town, 0, "farm", new int[] {1, -1, 0}), "at 08:00");
    assertRefused(() -> BackgroundEdits.set(town, 0, "farm", new int[] {1}), "has 3 slots");
  }

  @Test
  void customersKeepTheirOrder() {
    Customer guests =
        new Customer("guests", "standard", 3, List.of("farm", "farm", "farm"), List.of());
    assertThat(Town.customers(CustomerEdits.change(town, "commuters", guests)))
        .containsExactly(guests, Town.RESIDENTS);
    assertThat(Town.customers(CustomerEdits.remove(CustomerEdits.add(town, guests), "residents")))
        .containsExactly(Town.COMMUTERS, guests);
  }

  private static void assertRefused(ThrowingCallable edit, String cause) {
    assertThatThrownBy(edit).isInstanceOf(BadInputException.class).hasMessageContaining(cause);
  }
}
