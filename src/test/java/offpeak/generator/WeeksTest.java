package offpeak.generator;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.DateChoice;
import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.simulation.Response;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class WeeksTest {
  private static final Scenario WEEK = city(CityOptions.DEFAULT, "2027-03-01..2027-03-07");
  private static final List<Scenario> DAYS = WEEK.eachDay();

  private static Scenario city(CityOptions options, String dates) {
    return City.generate(options, DateChoice.parse(dates).listed(), Work.unwatched());
  }

  private static long users(Scenario day, int hour) {
    Loads loads = Response.baseline(day);
    return IntStream.range(0, day.network().cells().size())
        .mapToLong(cell -> loads.total(day.network().node(cell, hour)))
        .sum();
  }

  /** The share of the people who are in the same cell on both days. */
  private static double inSameCell(Scenario one, Scenario other, int hour) {
    Customers people = one.customers();
    return IntStream.range(0, people.size())
        .map(row -> people.cell(row, hour) == other.customers().cell(row, hour) ? 1 : 0)
        .average()
        .orElseThrow();
  }

  @Test
  void aDateIsTheSameWhicheverOthersAreAskedFor() {
    LocalDate wednesday = LocalDate.of(2027, 3, 3);

    assertThat(city(CityOptions.DEFAULT, "2027-03-03,2027-04-01").on(wednesday))
        .isEqualTo(WEEK.on(wednesday));
    assertThat(WEEK.network().cells())
        .isEqualTo(City.generate(CityOptions.DEFAULT).network().cells());
  }

  @Test
  void peopleKeepTheirHomesAndMostKeepTheirWorkUntilTheWeekend() {
    assertThat(inSameCell(DAYS.get(0), DAYS.get(5), 3)).isEqualTo(1);
    assertThat(inSameCell(DAYS.get(0), DAYS.get(1), 11)).isBetween(0.7, 0.9);
    assertThat(inSameCell(DAYS.get(0), DAYS.get(5), 11)).isLessThan(0.55);
  }

  @Test
  void everyDateHasItsOwnCongestionAndWeekendsStartLate() {
    List<Long> overloads =
        DAYS.stream()
            .map(day -> Score.of(day.network(), Response.baseline(day)).overload())
            .toList();

    assertThat(overloads).allMatch(overload -> overload > 0);
    assertThat(overloads.stream().distinct().count()).isGreaterThan(4);
    assertThat(users(DAYS.get(5), 8)).isLessThan(users(DAYS.get(0), 8) / 2);
  }

  @Test
  void refusesMoreRowsThanAScenarioHolds() {
    assertThatThrownBy(
            () -> city(CityOptions.DEFAULT.withSize(5, 1_000_000), "2027-03-01..2027-03-07"))
        .hasMessageContaining("7,000,000 customer rows");
  }
}
