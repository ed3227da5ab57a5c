package offpeak.editing;

import static offpeak.testing.DatedTown.MONDAY;
import static offpeak.testing.DatedTown.SATURDAY;
import static offpeak.testing.DatedTown.TUESDAY;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.function.UnaryOperator;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.DateChoice;
import offpeak.model.Objective;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Scenario;
import offpeak.testing.DatedTown;
import org.junit.jupiter.api.Test;

class DatedEditsTest {
  private final Scenario town = DatedTown.scenario();

  @Test
  void anEditOfAllDatesIsThatEditOfEachDate() {
    List<UnaryOperator<Scenario>> edits =
        List.of(
            it -> CellEdits.add(it, new Cell("new", 5, 1)),
            it -> CellEdits.remove(it, "farm", "north"),
            it -> ContractEdits.add(it, new Contract("gold", 3, 8)),
            it -> ContractEdits.remove(it, "standard", "premium"),
            it -> ApplicationEdits.change(it, "video", new Application("film", false, 5.0)),
            it -> BackgroundEdits.scale(it, new int[] {0}, List.of("centre"), 100),
            it -> SettingEdits.change(it, ZoneId.of("Asia/Tokyo"), "JPY", Objective.BALANCE));
    for (UnaryOperator<Scenario> edit : edits) {
      for (LocalDate date : town.network().dates()) {
        assertThat(edit.apply(town).on(date)).isEqualTo(edit.apply(town.on(date)));
      }
      assertThat(edit.apply(town).network().origin(Origins.LIST_PRICE)).isEqualTo(Origin.GIVEN);
    }
  }

  @Test
  void aZonesHeirTakesItsMembers() {
    assertThat(CellEdits.remove(town, "farm", "north").network().cells().get(0).members())
        .containsExactly("n1", "n2", "n3", "007", "=barn");
  }

  @Test
  void aRenameKeepsMembersAndMeasurements() {
    Scenario renamed = CellEdits.change(town, "centre", new Cell("middle", 10, 4));
    renamed = CellEdits.change(renamed, "north", new Cell("hills", 20, 6));
    assertThat(renamed.network().cells().get(1).members()).hasSize(3);
    assertThat(renamed.network().cells().get(2).capacityOrigin()).isEqualTo(Origin.MEASURED);
  }

  @Test
  void aChangedMeasurementIsGiven() {
    CellAdjustment more = new CellAdjustment(CellAdjustment.Kind.ADD_CAPACITY, 5);
    List<Cell> cells = CellEdits.adjust(town, List.of("farm", "centre"), more).network().cells();
    assertThat(cells.get(0).capacityOrigin()).isEqualTo(Origin.GUESSED);
    assertThat(cells.get(0).members()).containsExactly("007", "=barn");
    assertThat(cells.get(2).capacityOrigin()).isEqualTo(Origin.GIVEN);
  }

  @Test
  void aCustomerIsEditedOnOneDate() {
    Scenario changed =
        CustomerEdits.change(town, "commuters", TUESDAY, DatedTown.commuters(9, TUESDAY));
    assertThat(Differences.between(town, changed))
        .containsExactly("Customer \"commuters on 2027-03-02\": people 8 → 9");
    assertThat(changed.on(MONDAY)).isEqualTo(town.on(MONDAY));
    assertThatThrownBy(() -> CustomerEdits.remove(town, "commuters"))
        .hasMessageContaining("name the date");
    assertThatThrownBy(() -> CustomerEdits.add(town, DatedTown.commuters(1, null)))
        .hasMessageContaining("exists already");
  }

  @Test
  void backgroundIsEditedOnOneDate() {
    Scenario changed = BackgroundEdits.set(town, 0, "centre", SATURDAY, new int[] {1, 9, 2});
    assertThat(Differences.between(town, changed))
        .singleElement()
        .asString()
        .contains("26 → 31 users", "over all dates");
    assertThat(changed.on(TUESDAY)).isEqualTo(town.on(TUESDAY));
  }

  @Test
  void aDateIsLeftOutInOneLine() {
    Scenario fewer = SettingEdits.withoutDates(town, DateChoice.parse("2027-03-02"));
    assertThat(Differences.between(town, fewer)).containsExactly("Removed date \"2027-03-02\"");
    assertThat(Differences.between(fewer, town)).containsExactly("Added date \"2027-03-02\"");
    assertThatThrownBy(() -> SettingEdits.withoutDates(town, DateChoice.ALL))
        .hasMessage("at least one date must stay");
  }
}
