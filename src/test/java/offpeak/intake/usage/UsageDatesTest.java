package offpeak.intake.usage;

import static offpeak.intake.Samples.csv;
import static offpeak.intake.Samples.options;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import offpeak.intake.records.DateOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Terms;
import offpeak.intake.report.Imported;
import offpeak.model.Customer;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Scenario;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class UsageDatesTest {
  private static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);
  private static final String HEADER = "customer,time,duration,cell,app\n";
  private static final UsageOptions OWN_IDS = new UsageOptions(false, 1, List.of("video"), true);
  private static final List<String> WEEK = records(0, 7 * 24);

  /** Ten records an hour, between two hours counted from Monday's midnight. */
  private static List<String> records(int fromHour, int toHour) {
    Random random = new Random(fromHour);
    return IntStream.range(10 * fromHour, 10 * toHour)
        .mapToObj(
            record -> {
              LocalDateTime start = MONDAY.atStartOfDay().plusMinutes(6L * record);
              return "u%s,%s,%s,C%s,%s"
                  .formatted(
                      random.nextInt(300),
                      start,
                      random.nextInt(1800),
                      random.nextInt(3),
                      random.nextBoolean() ? "video" : "web");
            })
        .toList();
  }

  private static Imported run(List<String> rows, RecordOptions options, UsageOptions usage) {
    return UsageImport.run(csv(HEADER + String.join("\n", rows)), options, usage, Work.unwatched());
  }

  private static Imported dated(List<String> rows, String dates, @Nullable String weekdays) {
    return run(rows, options().withDates(DateOptions.parse(dates, weekdays)), OWN_IDS);
  }

  private static List<Integer> days(Imported imported) {
    return imported.scenario().network().dates().stream().map(LocalDate::getDayOfMonth).toList();
  }

  private static List<Customer> customers(Scenario scenario) {
    return IntStream.range(0, scenario.customers().size())
        .mapToObj(row -> scenario.customers().get(scenario.network(), row))
        .toList();
  }

  @Test
  void eachDateIsWhatAnImportOfThatDayGives() {
    Scenario week = dated(WEEK, "all", null).scenario();

    assertThat(week.network().dates()).hasSize(7);
    for (LocalDate date : week.network().dates()) {
      Scenario alone = run(WEEK, options("day=" + date), OWN_IDS).scenario();
      assertThat(week.on(date).customers()).isEqualTo(alone.customers());
      assertThat(week.on(date).network().background()).isEqualTo(alone.network().background());
      assertThat(week.network().cells().get(0).capacity())
          .isGreaterThanOrEqualTo(alone.network().cells().get(0).capacity());
    }
  }

  @Test
  void leavesOutPartialEndsAndTheSessionsThatStartedBefore() {
    List<String> rows = new ArrayList<>(records(24 + 8, 5 * 24 + 8));
    rows.add("early,2027-03-01T09:00,115200,C0,video");
    Imported all = dated(rows, "all", null);

    assertThat(days(all)).containsExactly(3, 4, 5);
    assertThat(all.report().warnings())
        .anyMatch(warning -> warning.contains("stray records") && warning.contains("2027-03-01"))
        .anyMatch(warning -> warning.contains("part of 2027-03-02, so it was left out"))
        .anyMatch(warning -> warning.contains("part of 2027-03-06, so it was left out"));
    Imported named = dated(rows, "2027-03-05..2027-03-31", null);
    assertThat(days(named)).containsExactly(5, 6);
    assertThat(named.report().warnings()).anyMatch(warning -> warning.contains("look idle"));
  }

  @Test
  void choosesDatesAndWeekdays() {
    assertThat(days(dated(WEEK, "all", "sat,sun"))).containsExactly(6, 7);
    assertThat(days(dated(WEEK, "2027-03-02,2027-03-04..2027-03-06", "mon-fri")))
        .containsExactly(2, 4, 5);
    assertThat(
            run(WEEK, options().withDates(DateOptions.parse(null, "tue")), OWN_IDS).report().day())
        .isEqualTo("2027-03-02");
    assertThatThrownBy(() -> dated(WEEK, "2027-04-01", null))
        .hasMessageContaining("there is no date 2027-04-01");
    assertThatThrownBy(() -> dated(List.of("a,08:00,0,A,video"), "all", null))
        .hasMessageContaining("has no dates");
  }

  @Test
  void aSampleKeepsWholeSubscribersWhateverTheOrder() {
    RecordOptions all = options().withDates(DateOptions.ALL);
    UsageOptions fifth = new UsageOptions(false, 1, List.of("video"), true, 0.2);
    List<String> shuffled = new ArrayList<>(WEEK);
    Collections.shuffle(shuffled, new Random(1));
    List<Customer> sample = customers(run(shuffled, all, fifth).scenario());
    List<String> kept = sample.stream().map(Customer::id).distinct().toList();

    assertThat(kept.size()).isBetween(40, 80);
    assertThat(sample)
        .containsExactlyInAnyOrderElementsOf(
            customers(run(WEEK, all, new UsageOptions(false, 5, List.of("video"), true)).scenario())
                .stream()
                .filter(customer -> kept.contains(customer.id()))
                .toList());
  }

  @Test
  void takesPriceAndResponseInTheOperatorsTerms() {
    Terms terms = new Terms(0.05, null, "ghs", 0.1, 0.5, true);
    Scenario late =
        run(List.of("a,2027-03-01T23:10,0,A,video"), options("shift=4").withTerms(terms), OWN_IDS)
            .scenario();
    Customer.Demand demand = customers(late).get(0).demands().get(0);

    assertThat(demand.sensitivity()).isCloseTo(200, within(1e-9));
    assertThat(demand.preferences().subList(0, 5))
        .containsExactly(0.0, 1 - Math.sqrt(2), 1 - Math.sqrt(3), -1.0, null);
    assertThat(late.network().currency()).isEqualTo("GHS");
    assertThat(late.network().origin(Origins.SHIFT)).isEqualTo(Origin.GIVEN);
  }

  @Test
  void dailyRevenueIsThatOfTheMeanDate() {
    RecordOptions options =
        options()
            .withDates(DateOptions.ALL)
            .withTerms(new Terms(null, 1234.0, "EUR", null, 0, false));
    Scenario week =
        run(WEEK, options, new UsageOptions(false, 3, List.of("video"), false)).scenario();

    assertThat(week.revenue()).isCloseTo(1234, within(1e-6));
    assertThat(week.network().origin(Origins.LIST_PRICE)).isEqualTo(Origin.GIVEN);
    assertThat(week.network().origin(Origins.SHIFT)).isEqualTo(Origin.GUESSED);
  }

  @Test
  void usesComeBackFromTheTemporaryFileAsTheyWent() {
    Random random = new Random(1);
    List<Uses.Use> given = new ArrayList<>();
    List<Uses.Use> back = new ArrayList<>();
    try (Uses uses = new Uses()) {
      for (int record = 0; record < 150_000; record++) {
        int slot = random.nextInt(13_000_000);
        given.add(
            new Uses.Use(
                random.nextInt(Integer.MAX_VALUE),
                record,
                1,
                0,
                random.nextLong(1L << 42),
                slot,
                slot + record % 9));
        uses.add(given.get(record));
      }
      uses.replay(Work.unwatched(), back::add);
    }

    assertThat(back).isEqualTo(given);
  }
}
