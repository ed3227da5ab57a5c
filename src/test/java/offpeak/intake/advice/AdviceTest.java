package offpeak.intake.advice;

import static offpeak.intake.Samples.csv;
import static offpeak.intake.Samples.options;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import offpeak.intake.Samples;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.Imported;
import offpeak.intake.usage.UsageImport;
import offpeak.intake.usage.UsageOptions;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviceTest {
  /** Forty people at 18:00 on each of some dates, spread over some cells. */
  private static String records(int dates, int cells, String offset) {
    return IntStream.range(0, 40 * dates)
        .mapToObj(
            row ->
                "u%s,2027-03-0%sT18:10%s,C%s,45.%s,4.8"
                    .formatted(row % 40, 1 + row / 40, offset, row % cells, 10 + row % cells))
        .collect(Collectors.joining("\n", "imsi,time,cell,lat,lon\n", ""));
  }

  private static Advice advice(String records, RecordOptions options, int scale) {
    UsageOptions usage = new UsageOptions(false, scale, List.of(), false);
    Imported imported = UsageImport.run(csv(records), options, usage, Work.unwatched());
    return Advice.of(imported.scenario(), imported.report(), options, usage);
  }

  private static List<Map<String, String>> clicks(Advice advice) {
    return advice.findings().stream()
        .flatMap(finding -> finding.remedies().stream())
        .map(Remedy::options)
        .filter(options -> !options.isEmpty())
        .toList();
  }

  private static RecordOptions withCapacity(int users, String... more) {
    String[] words =
        IntStream.rangeClosed(0, more.length)
            .mapToObj(word -> word < more.length ? more[word] : "cells=cell,capacity\nC0," + users)
            .toArray(String[]::new);
    return options(words).withDates(DateOptions.ALL);
  }

  @Test
  void hasNothingToSayOfACongestedWeek() {
    assertThat(advice(records(5, 1, ""), withCapacity(30), 1).findings()).isEmpty();
  }

  @Test
  void proposesZonesAndDatesThatEndTheirFindings() {
    Advice thin = advice(records(5, 40, ""), options(), 1);

    assertThat(thin.isUseful()).isFalse();
    assertThat(clicks(thin)).containsExactly(Map.of("zones", "5"), Map.of("dates", "all"));
    assertThat(
            advice(records(5, 40, ""), options("zones=5").withDates(DateOptions.ALL), 1).findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.problem()).startsWith("No capacity is known"));
  }

  @Test
  void namesTheScaleAtWhichCongestionBegins() {
    Advice calm = advice(records(5, 1, ""), withCapacity(400), 1);

    assertThat(calm.isUseful()).isFalse();
    assertThat(calm.findings().get(0).problem()).contains("reaches 10% of its capacity");
    assertThat(clicks(calm)).containsExactly(Map.of("scale", "11"));
    assertThat(advice(records(5, 1, ""), withCapacity(400), 11).findings()).isEmpty();
  }

  @Test
  void tellsOverloadThatNoDiscountCanMove() {
    Imported counters =
        Samples.load(
            csv("cell,time,users,capacity\nA,2027-03-01 18:00,4000,10\nA,2027-03-01 19:00,0,10"));

    assertThat(Advice.of(counters.scenario(), counters.report(), options(), null).findings().get(0))
        .matches(Finding::deadEnd)
        .matches(finding -> finding.problem().startsWith("94% of the overload would stay"));
    assertThat(clicks(advice(records(5, 1, ""), withCapacity(30, "shift=0"), 1)))
        .containsExactly(Map.of("shift", "1"));
  }

  @Test
  void wordsARemedyForTheCommandLine() {
    Advice oneDay =
        advice(records(5, 1, ""), options("day=2027-03-02", "cells=cell,capacity\nC0,30"), 1);

    assertThat(oneDay.isUseful()).isTrue();
    assertThat(oneDay.findings().get(0).remedies().get(0).forCommandLine())
        .isEqualTo("Take all whole dates of the export: --dates all, without --day.");
  }

  @ParameterizedTest
  @CsvSource({
    "+08:00,Asia/Shanghai",
    "+05:45,Asia/Kathmandu",
    "+01:00,Europe/Paris",
    "+02:00,Europe/Athens"
  })
  void proposesAZoneThatHasTheFilesOffsetOnItsDates(String offset, String zone) {
    assertThat(clicks(advice(records(5, 1, offset), withCapacity(30), 1)))
        .containsExactly(Map.of("timezone", zone));
  }

  @Test
  void takesNoZoneFromUtcAndSummerTimeFromAChangeOfOffset() {
    assertThat(Samples.usage(csv(records(1, 1, "Z"))).report().timezones()).isEmpty();
    assertThat(
            Samples.usage(csv("imsi,time,cell\na,2027-03-27T12:00Z,A\na,2027-03-28T12:00+01:00,A"))
                .report()
                .timezones())
        .startsWith("Europe/London")
        .doesNotContain("Africa/Lagos", "Europe/Paris");
  }
}
