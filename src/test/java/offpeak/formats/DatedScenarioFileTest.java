package offpeak.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.util.List;
import java.util.TreeMap;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatedScenarioFileTest {
  private static final LocalDate FRIDAY = LocalDate.parse("2027-03-05");
  private static final LocalDate SATURDAY = FRIDAY.plusDays(1);
  private static final String DEMANDS =
      """
      "contract": "c", "trajectory": ["Z", "B"], "demands": [{"application": "a", "requests": 1,
        "sensitivity": 1, "preferences": [1, 0]}]""";

  /** The dates come last, after the rows that name them. */
  private static final String FILE =
      """
      {"format": 2, "slots": 2, "slot_minutes": 720, "origins": {"shift": "guessed"},
       "contracts": [{"id": "c", "weight": 1, "lambda": 3}],
       "applications": [{"id": "a", "list_price": 2}],
       "cells": [{"id": "Z", "capacity": 9, "threshold": 3, "members": ["z1", "z2"]},
                 {"id": "B", "capacity": 9, "threshold": 3, "capacity_origin": "measured"}],
       "background": [{"cell": "Z", "application": "a", "contract": "c", "load": [1, 1]},
         {"cell": "Z", "application": "a", "contract": "c", "load": [4, 0], "date": "2027-03-06"}],
       "customers": [{"id": "always", "count": 10, %1$s},
         {"id": "x", "count": 2, "date": "2027-03-05", %1$s},
         {"id": "x", "count": 6, %1$s, "date": "2027-03-06"}],
       "dates": ["2027-03-05", "2027-03-06"]}"""
          .formatted(DEMANDS);

  private static Scenario read(String text) {
    return ScenarioFile.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)));
  }

  private static String written(Scenario scenario) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ScenarioFile.write(scenario, out);
    return out.toString(StandardCharsets.UTF_8);
  }

  @Test
  void eachDateHasItsOwnRowsAndThoseOfEveryDate() {
    Scenario scenario = read(FILE);
    assertThat(scenario.on(FRIDAY).customers().people()).isEqualTo(12);
    assertThat(scenario.on(SATURDAY).customers().people()).isEqualTo(16);
    assertThat(scenario.on(FRIDAY).network().background().total(0)).isEqualTo(1);
    assertThat(scenario.on(SATURDAY).network().background().total(0)).isEqualTo(5);
    assertThat(scenario.revenue()).isEqualTo(28);
    assertThat(scenario.select(List.of(SATURDAY)).revenue()).isEqualTo(32);
    assertThat(scenario.select(List.of(SATURDAY)).on(SATURDAY)).isEqualTo(scenario.on(SATURDAY));
  }

  @Test
  void comesBackAsItWasWritten() throws IOException {
    Scenario scenario = read(FILE);
    assertThat(read(written(scenario))).isEqualTo(scenario);
    assertThat(written(scenario)).contains("\"format\": 2");
    assertThat(written(scenario.on(FRIDAY))).contains("\"format\": 1").doesNotContain("date");
    assertThat(scenario.network().cells().get(0).realCells()).containsExactly("z1", "z2");
    assertThat(scenario.network().cells().get(1).capacityOrigin()).isEqualTo(Origin.MEASURED);
    assertThat(scenario.network().origin(Origins.SHIFT)).isEqualTo(Origin.GUESSED);
    assertThat(scenario.network().origin(Origins.LIST_PRICE)).isEqualTo(Origin.GIVEN);
  }

  @Test
  void daysCanBeJoinedAgain() {
    Scenario scenario = read(FILE);
    TreeMap<LocalDate, Scenario> days = new TreeMap<>();
    scenario.network().dates().forEach(date -> days.put(date, scenario.on(date)));
    assertThat(Scenario.ofDates(scenario.name(), days).eachDay()).isEqualTo(scenario.eachDay());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "date": "2027-03-05" | "date": "2027-03-06" | "x" is listed twice on 2027-03-06
          "id": "always" | "id": "x" | "x" is listed twice on 2027-03-05
          "date": "2027-03-05" | "date": "2027-03-09" | "x" has the date 2027-03-09, which is not among
          "date": "2027-03-05" | "date": "5/3/2027" | "5/3/2027" is not a date
          0], "date": "2027-03-06" | 0], "date": "2027-03-07" | row number 2 (cell "Z"): 2027-03-07 is not among
          ["2027-03-05", | ["2027-03-07", | 2027-03-06 follows 2027-03-07
          "z2" | "B" | real cell "B" is listed twice
          "shift": | "shfit": | shfit
          "format": 2 | "format": 3 | upgrade Offpeak
          """)
  void namesTheFault(String right, String wrong, String message) {
    assertThatThrownBy(() -> read(FILE.replace(right, wrong)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void choosesDatesAndWeekdays() {
    List<LocalDate> week = DateChoice.parse("2027-03-01..2027-03-07").listed();
    assertThat(DateChoice.parse("2027-03-05..2027-04-01").among(week, Weekdays.parse("Fri-sat")))
        .containsExactly(FRIDAY, SATURDAY);
    assertThatThrownBy(() -> DateChoice.parse("2027-03-09").among(week, Weekdays.ALL))
        .hasMessage("there is no date 2027-03-09; the dates go from 2027-03-01 to 2027-03-07");
    assertThat(Weekdays.parse("sat-tue,wed")).hasToString("mon-wed,sat,sun");
    assertThat(Weekdays.WORKING.inWords()).isEqualTo("Monday to Friday");
    assertThat(Weekdays.WEEKEND.inWords()).isEqualTo("Saturday and Sunday");
  }
}
