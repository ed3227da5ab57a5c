package offpeak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.formats.ReportJson;
import offpeak.formats.ScenarioFile;
import offpeak.model.Behaviour;
import offpeak.model.Figure;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GrowthTest {
  /** Thirty people can move to the second slot for a felt 30% off; fifty are there already. */
  private static final String TOWN =
      """
      {"format": 1, "name": "Town", "slots": 2, "slot_minutes": 60,
       "behaviour": {"preference_noise": 0, "sensitivity_spread": 0, "participation": 1,
                     "elasticity": %s, "response_exponent": %s},
       "economics": {"satisfaction_value": 3},
       "contracts": [{"id": "standard", "weight": 2, "lambda": 4}],
       "applications": [{"id": "data", "list_price": 10}],
       "cells": [{"id": "A", "capacity": 500, "threshold": 500}],
       "customers": [
         {"id": "movers", "contract": "standard", "count": 30, "trajectory": ["A", "A"], "demands":
           [{"application": "data", "requests": 1, "sensitivity": 1, "preferences": [3, 0]}]},
         {"id": "late", "contract": "standard", "count": 50, "trajectory": ["A", "A"], "demands":
           [{"application": "data", "requests": 1, "sensitivity": 1, "preferences": [null, 0]}]}]}
      """;

  private static final Schedule FORTY_OFF = new Schedule(new double[][] {{0, 4}});

  @ParameterizedTest
  @ValueSource(doubles = {0.02, 0.7, 5, 15.9, 16, 4000})
  void newRequestsHaveThePoissonMeanAndVariance(double mean) {
    Chance chance = new Chance(Behaviour.DEFAULT, 1);
    Arrivals arrivals = new Arrivals();
    for (Chance.Series series : new Chance.Series[] {Chance.Series.REPORT, Chance.Series.SEARCH}) {
      double[] counts =
          IntStream.range(0, 200_000)
              .mapToDouble(
                  draw -> {
                    arrivals.start(chance.day(series, draw % 20), draw / 20);
                    return arrivals.upTo(mean) - mean;
                  })
              .toArray();

      assertThat(Arrays.stream(counts).average().orElseThrow())
          .isCloseTo(0, within(0.01 * Math.sqrt(mean)));
      assertThat(Arrays.stream(counts).map(off -> off * off).average().orElseThrow())
          .isCloseTo(mean, withinPercentage(5));
    }
  }

  @Test
  void newRequestsFollowTheBaselineArePaidAndAreNoRelief() {
    Report report = played(0.5, 1);

    double added = mean(Figure.NEW_REQUESTS, report);
    assertThat(added).isCloseTo(0.5 * 0.4 * 50, withinPercentage(2));
    assertThat(report.spend().mean()).isCloseTo(4 * (80 + added), within(1e-6));
    assertThat(mean(Figure.NEW_REVENUE, report)).isCloseTo(10 * added, within(1e-6));
    assertThat(mean(Figure.NET_COST, report)).isCloseTo(320 - 6 * added, within(1e-6));
    assertThat(mean(Figure.PROFIT, report)).isCloseTo(6 * added - 320, within(1e-6));
    assertThat(mean(Figure.IDLE_SPEND, report)).isEqualTo(4 * 50);
    assertThat(report.gain().p95()).isZero();
    assertThat(report.breakEvenValue(1)).isNull();
    assertThat(ReportJson.read(ReportJson.toJson(report))).isEqualTo(report);
  }

  @Test
  void peopleChooseByTheFeltDiscountAndArePaidTheRealOne() {
    Report report = played(0.5, 0.5);

    double added = mean(Figure.NEW_REQUESTS, report);
    assertThat(added).isCloseTo(0.5 * Math.sqrt(0.4 * 0.2) * 50, withinPercentage(2));
    assertThat(report.movedInTime().mean()).isZero();
    assertThat(report.spend().mean()).isCloseTo(4 * (50 + added), within(1e-6));
  }

  private static double mean(Figure figure, Report report) {
    return Objects.requireNonNull(figure.with(report)).mean();
  }

  private static Report played(double elasticity, double exponent) {
    byte[] file = TOWN.formatted(elasticity, exponent).getBytes(StandardCharsets.UTF_8);
    Scenario scenario = ScenarioFile.read(new ByteArrayInputStream(file));
    return Simulator.simulate(scenario, FORTY_OFF, 5000, 1, Work.unwatched()).report();
  }
}
