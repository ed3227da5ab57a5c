package offpeak.intake.cells;

import static offpeak.intake.Samples.csv;
import static offpeak.intake.Samples.requests;
import static offpeak.intake.Samples.usage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offpeak.intake.report.Imported;
import offpeak.model.Cell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CellListTest {
  private static final String RECORDS =
      """
      customer,time,cell
      a,2024-03-04 08:10,A
      a,2024-03-04 08:20,B
      a,2024-03-04 08:30,C
      """;

  private static List<Cell> cells(String records, String... options) {
    return usage(csv(records), options).scenario().network().cells();
  }

  @Test
  void takesWhatTheListKnowsAndReportsTheRest() {
    Imported imported =
        usage(
            csv(RECORDS),
            "cells=Cell name;Capacity;Latitude;Longitude\nA;1.200;48,85;2,35\nB;;48,9;2,4\nX;10;;");

    assertThat(imported.scenario().network().cells())
        .containsExactly(
            new Cell("A", 1200, 384, 48.85, 2.35, false),
            new Cell("B", 5, 2, 48.9, 2.4, true),
            new Cell("C", 5, 2, null, null, true));
    assertThat(imported.report().cellsOnlyInRecords().ids()).containsExactly("C");
    assertThat(imported.report().cellsOnlyInList().ids()).containsExactly("X");
  }

  @ParameterizedTest
  @ValueSource(strings = {"id\nA\nB\nX", "A\nB\nX"})
  void needsOnlyIds(String list) {
    assertThat(usage(csv(RECORDS), "cells=" + list).report().cellsOnlyInRecords().ids())
        .containsExactly("C");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "radio,mcc,net,area,cell,unit,lon,lat,range,samples,changeable,created,updated,averageSignal\n"
      })
  void opensOpenCellIdExports(String header) {
    String list = header + "LTE,1,1,20,300,0,10.5,50.25,1000,2,1,1700000000,1700000001,0";

    assertThat(cells("imsi,time,cgi\na,2024-03-04 08:10,1-1-20-300", "cells=" + list))
        .containsExactly(new Cell("1-1-20-300", 5, 2, 50.25, 10.5, true));
  }

  @Test
  void matchesNamesThatLookTheSame() {
    assertThat(
            cells(
                "imsi,time,cell\na,2024-03-04 08:10,Su\u0308d\u00a02",
                "cells=id,capacity\nSüd 2,50"))
        .containsExactly(new Cell("Süd 2", 50, 16));
  }

  @Test
  void sharesChosenColumnsBetweenTheTwoFiles() {
    assertThat(
            cells(
                "imsi,time,p,q\na,2024-03-04 08:10,1,2",
                "cells=q,p,seats\n2,1,50",
                "column=cell=p+q",
                "column=capacity=seats"))
        .containsExactly(new Cell("1-2", 50, 16));
  }

  @Test
  void groupsCellsIntoZonesBeforeCountingRecords() {
    Imported imported =
        usage(
            csv(RECORDS),
            "zones=2",
            "cells=id,lat,lon,capacity\nA,10,0,7\nB,0,179.9,20\nC,0,-179.9,30");

    assertThat(requests(imported)).containsExactly("P1 data Z02@8");
    assertThat(imported.scenario().network().cells())
        .containsExactly(
            new Cell("Z01", 7, 2, 10.0, 0.0, false).withMembers(List.of("A")),
            new Cell("Z02", 50, 16, 0.0, 180.0, false).withMembers(List.of("B", "C")));
    assertThatThrownBy(() -> cells(RECORDS, "zones=2"))
        .hasMessageContaining("zones need coordinates");
  }

  @Test
  void makesExactlyTheZonesAskedForInAnyOrderOfRecords() {
    Random random = new Random(1);
    List<String> rows = new ArrayList<>();
    IntStream.range(0, 300)
        .forEach(
            cell ->
                rows.add(
                    "u%s,2024-03-04 08:00,C%s,%s,%s"
                        .formatted(cell, cell, 45 + random.nextDouble(), 5 + random.nextDouble())));
    String header = "customer,time,cell,lat,lon\n";

    List<Cell> zones = cells(header + String.join("\n", rows), "zones=43");
    Collections.shuffle(rows, random);

    assertThat(zones).hasSize(43).isEqualTo(cells(header + String.join("\n", rows), "zones=43"));
  }
}
