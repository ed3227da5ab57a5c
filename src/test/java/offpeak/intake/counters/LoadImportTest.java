package offpeak.intake.counters;

import static offpeak.intake.Samples.csv;
import static offpeak.intake.Samples.load;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import offpeak.intake.Samples;
import offpeak.intake.report.Imported;
import offpeak.model.Cell;
import offpeak.model.Customer;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.simulation.Response;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoadImportTest {
  private static final String LONG =
      """
      cell,time,users
      007,2024-03-04 00:00,12
      007,2024-03-14 00:00,13
      007,2024-03-04 13:00,1234
      B,2024-03-04 13:00,2
      """;

  private static int users(Imported imported, int node) {
    Scenario scenario = imported.scenario();
    return scenario.network().background().total(node) + Response.baseline(scenario).total(node);
  }

  @Test
  void splitsTheMeanIntoACustomerAndBackground() {
    Imported imported = load(csv(LONG));
    Network network = imported.scenario().network();
    Customer first = imported.scenario().customers().get(network, 0);

    assertThat(first.count()).isEqualTo(3);
    assertThat(first.demands().get(0).preferences())
        .startsWith(1.0, 0.0, null)
        .endsWith((Double) null);
    assertThat(network.background().total(0)).isEqualTo(10);
    assertThat(network.background().total(network.node(1, 13))).isEqualTo(2);
    assertThat(network.cells()).extracting(Cell::capacity).containsExactly(1234, 5);
    assertThat(imported.scenario().customers().size()).isEqualTo(2);
    assertThat(imported.report().warnings())
        .singleElement()
        .asString()
        .contains("45 cell-slots", "007 at 01:00");
  }

  @Test
  void roundsAnExactHalfUp() {
    Imported imported =
        LoadImport.run(csv("cell,hour,users\nA,8,45"), Samples.options(), 0.7, Work.unwatched());

    assertThat(imported.scenario().customers().count(0)).isEqualTo(32);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Cell Name;Date;Hour;Avg. active users|007;04.03.2024;0;12,0|007;14.03.2024;0;13|007;04.03.2024;13;1.234|B;04.03.2024;13;2|Total;;;1.261",
        "cell,day,hour,users|007,Monday,0,12.5|007,Monday,13,\"1,234\"|B,Monday,13,2",
        "cell,date,time,users|007,20240304,0000,12.5|007,20240304,1300,1234|B,20240304,1300,2",
        "ecgi,hour,users|007,00:00-01:00,12.5|007,1 PM,1 234|B,13h,2",
        "cell,date,0,13,Total|007,2024-03-04,12,1234,1246|007,2024-03-14,13,,13|B,2024-03-04,,2,2",
        "Report||Site,00:00,13:00|007,12.5,1234|B,n/a,2",
        "cell,users_00,users_13,bytes_00,bytes_13|007,12.5,1234,9,9|B,,2,9,9",
        "cell,2024-03-04 00:00,2024-03-04 13:00,2024-03-05 00:00|007,12,1234,13|B,,2,",
        "13:00,00:00,cell|1234,12.5,007|2,,B",
        "cell,H1,H14,H24|007,12.5,1234,|B,,2,",
        "007,2024-03-04 00:00,12.5|007,2024-03-04 13:00,1234|B,2024-03-04 13:00,2"
      })
  void readsEveryLayoutAlike(String lines) {
    assertThat(load(csv(lines.replace('|', '\n'))).scenario())
        .isEqualTo(load(csv(LONG)).scenario());
  }

  @Test
  void asksForTheDecimalMarkWhereNoValueShowsIt() {
    String text = "cell\thour\tusers\nA\t0\t1,234\n";

    assertThatThrownBy(() -> load(csv(text))).hasMessageContainingAll("line 2", "--decimal-mark");
    assertThat(users(load(csv(text), "decimal-mark=point"), 0)).isEqualTo(1234);
    assertThat(users(load(csv(text + "A\t1\t2,5")), 0)).isEqualTo(1);
    assertThat(users(load(csv(text + "A\t1\t2.5")), 0)).isEqualTo(1234);
  }

  @Test
  void warnsOfRowsThatMayBePartsOfOneCounter() {
    assertThat(load(csv("cell,hour,band,users\nA,8,L800,10\nA,8,L1800,30")).report().warnings())
        .anyMatch(warning -> warning.contains("were added"));
  }

  @Test
  void takesOneDayOnRequest() {
    assertThat(users(load(csv(LONG), "day=2024-03-04"), 0)).isEqualTo(12);
    assertThatThrownBy(() -> load(csv(LONG), "day=2024-03-05"))
        .hasMessageContaining("no counters on 2024-03-05");
  }
}
