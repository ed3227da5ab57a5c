package offpeak.intake.counters;

import static offpeak.intake.Samples.csv;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.intake.Samples;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.simulation.Baseline;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for periods, repeats, dates and capacities, each on a small table. */
class CounterRulesTest {
  private static Imported load(String lines, RecordOptions options, LoadOptions load) {
    return LoadImport.run(
        List.of(csv(lines.replace(';', '\n'))), options, load, evidence -> {}, Work.unwatched());
  }

  private static Imported load(String lines, String... options) {
    return load(lines, Samples.options(options), LoadOptions.DEFAULT);
  }

  /** Such as {@code A@8=40 A@9=60}. */
  private static String users(Imported imported, int day) {
    Baseline baseline = Baseline.of(imported.scenario());
    Network network = baseline.network();
    return IntStream.range(0, network.nodes())
        .filter(node -> baseline.users(day, node) > 0)
        .mapToObj(
            node ->
                network.cellOf(node).id()
                    + "@"
                    + network.slotOf(node)
                    + "="
                    + baseline.users(day, node))
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          A@16=4 A@17=4    | slot-minutes=30 | time,granularity,cell,users;2027-03-15 08:00,3600,A,4
          A@16=4 A@18=6    | slot-minutes=30 | time,cell,users;2027-03-15 08:00,A,4;2027-03-15 09:00,A,6
          A@8=5            | shift=1         | end,cell,users;2027-03-15 08:45,A,4;2027-03-15 09:00,A,6
          A@23=4           | day=2027-03-14  | end,cell,users;2027-03-15 00:00,A,4;2027-03-15 01:00,A,6
          A@8=4 A@9=6      | shift=1         | Hour ending,cell,users;2027-03-15 09:00,A,4;2027-03-15 10:00,A,6
          A@0=4 A@23=6     | day=2027-03-15  | date,Hour ending,cell,users;2027-03-15,1,A,4;2027-03-15,24,A,6
          A@0=4 A@23=6     | shift=1         | Period ending,cell,users;01:00,A,4;24:00,A,6
          A@0=5 A@1=8      | shift=1         | end,cell,users;15,A,4;100,A,6;115,A,8;130,A,8
          A@9=6            | shift=1         | time,cell,users;2027-03-15 07:00,A,-1;2027-03-15 08:00,A,-1.0;2027-03-15 09:00,A,6
          A@8=4 A@9=6      | shift=1         | time,cell,users;2027-03-15 08:59:59,A,4;2027-03-15 09:59:59,A,6
          A@0=4            | shift=1         | time,period,cell,users;2027-03-15 00:00,15 min,A,4
          A@1=1 A@2=5 A@3=1| shift=1         | time,cell,users;2027-10-31 01:00,A,1;2027-10-31 02:00,A,4;2027-10-31 02:00,A,6;2027-10-31 03:00,A,1
          A@8=5            | shift=1         | cell,weekday,hour,users;A,Mon,8,4;A,Tue,8,6
          A@8=4            | shift=1         | index,time,cell,users;1,2027-03-15 08:00,A,4;2,2027-03-15 08:00,A,4
          A@8=8            | shift=1         | time,cell,band,users;2027-03-15 08:00,A,L8,4;2027-03-15 08:00,A,L18,4
          X@8=10           | column=cell=bs  | time,bs,cell,users;2027-03-15 08:00,X,1,4;2027-03-15 08:00,X,2,6
          data@8=4 data@9=6| shift=1         | time,users;2027-03-15 08:00,4;2027-03-15 09:00,6
          data@8=4 data@9=6| shift=1         | 2027-03-15 08:00,4;2027-03-15 09:00,6
          A@8=4 B@8=6      | shift=1         | time,Objekt,users;2027-03-15 08:00,A,4;2027-03-15 08:00,B,6
          S-1@8=4 T-1@9=6  | shift=1         | time,site,cell id,users;2027-03-15 08:00,S,1,4;2027-03-15 09:00,T,1,6
          A@8=40           | shift=1         | time,cell,Avg active users,Avg RRC users,Avg user traffic;2027-03-15 08:00,A,6,40,900
          A@8=45           | shift=1         | time,cell,Cell load (%);2027-03-15 08:00,A,45
          A@8=4 A@9=6      | shift=1         | cell,Avg users,H08,H09;A,5,4,6
          """)
  void reads(String users, String option, String lines) {
    assertThat(users(load(lines, option), 0)).isEqualTo(users);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          daily report | time,cell,users;2027-03-15 00:00,A,4;2027-03-16 00:00,A,6
          daily report | time,cell,users;2027-03-15T00:00+08:00,A,4;2027-03-16T00:00+08:00,A,6
          daily report | time,granularity,cell,users;2027-03-15 06:00,1 day,A,4
          daily report | start,end,cell,users;2027-03-15 06:00,2027-03-16 06:00,A,4
          daily report | date,cell,CQI_1,CQI_2,CQI_3,Avg users;2027-03-15,A,1,2,3,4
          "Avg users X", "Avg users Y" | time,cell,Avg users X,Avg users Y;2027-03-15 08:00,A,4,6
          the columns are "Max users"  | time,cell,bytes,Max users;2027-03-15 08:00,A,4,6
          recognised as the cell       | time,thing,users;2027-03-15 08:00,1,4;2027-03-15 08:00,2,6
          """)
  void refuses(String cause, String lines) {
    assertThatThrownBy(() -> load(lines))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(cause);
  }

  @Test
  void averagesRepeatsOnRequest() {
    String lines = "time,cell,users;2027-03-15 08:00,A,4;2027-03-15 08:00,A,6";

    assertThat(users(load(lines, Samples.options(), LoadOptions.parse(null, null, "mean")), 0))
        .isEqualTo("A@8=5");
  }

  @Test
  void saysWhatRoundingLost() {
    assertThat(load("cell,hour,users;A,8,0.4;B,8,1.4").report().warnings())
        .anyMatch(warning -> warning.contains("lost 44%"));
  }

  @Test
  void keepsWholeDatesApartAndFillsTheirGaps() {
    String lines =
        "date,hour,cell,users;2027-03-12,9,A,99;2027-03-13,8,A,10;2027-03-13,9,A,1;2027-03-14,8,A,NIL;"
            + "2027-03-14,9,A,2;2027-03-15,8,A,20;2027-03-15,9,A,3";

    Imported all = load(lines, Samples.options().withDates(DateOptions.ALL), LoadOptions.DEFAULT);
    Imported weekend =
        load(
            lines,
            Samples.options().withDates(DateOptions.parse("all", "sat,sun")),
            LoadOptions.DEFAULT);

    assertThat(all.scenario().network().dates()).hasSize(3).startsWith(LocalDate.of(2027, 3, 13));
    assertThat(all.report().warnings()).anyMatch(warning -> warning.contains("part of 2027-03-12"));
    assertThat(users(all, 1)).isEqualTo("A@8=15 A@9=2");
    assertThat(users(weekend, 1)).isEqualTo("A@8=10 A@9=2");
  }

  @Test
  void derivesCapacitiesUnlessTheyAreGiven() {
    StringBuilder lines = new StringBuilder("cell,hour,users,utilisation");
    for (int hour = 0; hour < 20; hour++) {
      lines.append(";busy,%s,%s,%s".formatted(hour, 10 * hour, Math.min(100, hour * hour / 2)));
      lines.append(";given,%s,%s,%s".formatted(hour, hour, hour));
      lines.append(";odd,%s,%s,%s".formatted(hour, 10 + hour % 2, 40 - 20 * (hour % 2)));
      lines.append(";quiet,%s,%s,%s".formatted(hour, 3 * hour, hour));
    }

    Imported imported = load(lines.toString(), "cells=cell,capacity\ngiven,33");
    List<Cell> cells = imported.scenario().network().cells();

    // The busy cell passes 70% between 110 and 120 users; by its formula, at 118.3.
    assertThat(cells).extracting(Cell::capacity).containsExactly(119, 33, 25, 210);
    assertThat(cells)
        .extracting(Cell::capacityOrigin)
        .containsExactly(Origin.MEASURED, Origin.GIVEN, Origin.EXTRAPOLATED, Origin.EXTRAPOLATED);
    assertThat(imported.report().warnings())
        .anyMatch(warning -> warning.matches("In 1 cell the users do not explain.*: odd."));
  }

  @Test
  void readsNoEntityOfAMeasurementFile(@TempDir Path folder) throws IOException {
    Path other = Files.writeString(folder.resolve("other.txt"), "40");
    String xml =
        """
        <!DOCTYPE measCollecFile [<!ENTITY users SYSTEM "%s">]>
        <measCollecFile><measData><measInfo><granPeriod duration="PT900S" endTime="2027-03-01T09:00:00Z"/>
        <measType p="1">RRC.ConnMean</measType><measValue measObjLdn="Cell=A"><r p="1">&users;</r></measValue>
        </measInfo></measData></measCollecFile>"""
            .formatted(other.toUri());

    assertThatThrownBy(() -> Samples.load(csv(xml)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("line 3");
  }

  @Test
  void aHeaderAloneIsNotTakenForRowsWithoutDates() {
    assertThatThrownBy(() -> load("time,cell,users", "day=2027-03-15"))
        .hasMessageEndingWith("has no rows of data");
    assertThatThrownBy(() -> Samples.usage(csv("customer,time,cell"), "day=2027-03-15"))
        .hasMessageEndingWith("has no rows of data");
  }
}
