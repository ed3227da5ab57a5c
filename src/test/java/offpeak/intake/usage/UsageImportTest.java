package offpeak.intake.usage;

import static offpeak.intake.Samples.csv;
import static offpeak.intake.Samples.options;
import static offpeak.intake.Samples.requests;
import static offpeak.intake.Samples.usage;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Collectors;
import offpeak.intake.report.ImportReport.DayFound;
import offpeak.intake.report.ImportReport.SkippedRow;
import offpeak.intake.report.Imported;
import offpeak.model.Application;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Customer;
import offpeak.model.Network;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class UsageImportTest {
  private static final String TWO_DAYS =
      """
      customer,time,cell
      a,2024-03-04 08:10,A
      a,2024-03-05 09:10,B
      b,2024-03-05 10:10,B
      """;

  private static Imported run(String text, UsageOptions usage, String... options) {
    return UsageImport.run(csv(text), options(options), usage, Work.unwatched());
  }

  private static Customer first(Imported imported) {
    return imported.scenario().customers().get(imported.scenario().network(), 0);
  }

  private static String preferences(Customer.Demand demand) {
    return demand.preferences().stream()
        .map(rho -> rho == null ? "." : Integer.toString(rho.intValue()))
        .collect(Collectors.joining());
  }

  @Test
  void followsTheCellWithMostRecordsAndOnATieTheEarliest() {
    Imported imported =
        usage(
            csv(
                """
        customer,time,cell
        a,2024-03-04 13:50,C
        a,2024-03-04 04:10,A
        a,2024-03-04 04:20,B
        a,2024-03-04 05:30,B
        a,2024-03-04 12:40,A
        """),
            "slot-minutes=240");

    assertThat(first(imported).trajectory()).containsExactly("B", "B", "B", "A", "A", "A");
    assertThat(preferences(first(imported).demands().get(0))).isEqualTo("01010.");
    assertThat(imported.scenario().network().cells())
        .contains(new Cell("A", 5, 2, null, null, true));
  }

  @Test
  void givesAnIdleSlotToTheNearerRequestThenTheEarlier() {
    Imported imported =
        run(
            """
        customer,time,cell,app,plan
        a,2024-03-04 00:00,A,video,Premium
        a,2024-03-04 08:00,A,mail,Premium
        a,2024-03-04 10:00,A,voice,Premium
        a,2024-03-04 22:00,A,video,Premium
        """,
            new UsageOptions(false, 7, List.of("video", "mail"), false),
            "slot-minutes=120",
            "shift=2");

    Network network = imported.scenario().network();
    assertThat(first(imported).demands())
        .extracting(UsageImportTest::preferences)
        .containsExactly("...01.0.....", "100......001");
    assertThat(first(imported).demands())
        .extracting(Customer.Demand::sensitivity)
        .containsOnly(0.5);
    assertThat(first(imported).count()).isEqualTo(7);
    assertThat(network.contracts()).containsExactly(new Contract("Premium", 2, 7.389));
    assertThat(network.applications())
        .contains(new Application("voice", false, null), new Application("mail", false, 5.0));
    assertThat(network.background().users(network.klass(2, 0), 5)).isEqualTo(7);
    assertThat(network.cells().get(0).capacity()).isEqualTo(7);
  }

  @Test
  void takesTheBusiestDayTheAskedDayOrAll() {
    Imported busiest = usage(csv(TWO_DAYS));

    assertThat(requests(busiest)).containsExactly("P1 data B@9", "P2 data B@10");
    assertThat(busiest.report().days())
        .containsExactly(new DayFound("2024-03-04", 1), new DayFound("2024-03-05", 2));
    assertThat(requests(usage(csv(TWO_DAYS), "day=2024-03-04"))).containsExactly("P1 data A@8");
    assertThat(requests(run(TWO_DAYS, new UsageOptions(true, 1, List.of(), true))))
        .containsExactly(
            "a@2024-03-04 data A@8", "a@2024-03-05 data B@9", "b@2024-03-05 data B@10");
    assertThatThrownBy(() -> usage(csv(TWO_DAYS), "day=2024-03-06"))
        .hasMessageContaining("the days are 2024-03-04, 2024-03-05");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      end          | 2024-03-04 08:30       | 2024-03-04 10:00 | 8 9
      end          | 2024-03-04 08:30       | 10:00:01         | 8 9 10
      end          | 2024-03-04 23:30       | 00:10            | 23 0
      duration     | 2024-03-04 08:30       | 1800             | 8
      duration     | 2024-03-04 08:30       | 1801             | 8 9
      duration     | 2024-03-04 08:00       | 0                | 8
      duration     | 2024-03-04 22:30       | 2:00:00          | 22 23 0
      duration_min | 2024-03-04 08:30       | 45               | 8 9
      duration     | 2024-03-31 01:30       | 3600             | 1 3
      duration     | 2024-03-31 02:30       | 0                | 2
      duration     | 2024-10-27T01:30+02:00 | 7200             | 1 2
      end          | 2024-10-27 02:50       | 2024-10-27 02:10 | 2
      """)
  void countsARecordInEachSlotThatItTouches(
      String header, String start, String length, String slots) {
    Imported imported =
        run(
            "customer,time,cell,%s\na,%s,A,%s".formatted(header, start, length),
            new UsageOptions(true, 1, List.of(), false),
            "timezone=Europe/Paris");

    assertThat(requests(imported))
        .extracting(request -> request.replaceAll(".*@", ""))
        .containsExactly(slots.split(" "));
  }

  @Test
  void asksForTheDateOrderOnlyWhereItMatters() {
    String text = "customer,time,cell\na,01/02/2024 08:00,A\nb,02/01/2024 09:00,B\n";

    assertThatThrownBy(() -> usage(csv(text), "day=2024-02-01"))
        .hasMessageContaining("--date-order");
    assertThat(requests(usage(csv(text), "day=2024-02-01", "date-order=mdy")))
        .containsExactly("P1 data B@9");
    assertThat(
            requests(
                usage(
                    csv(text + "c,03/01/2024 07:00,A\n".repeat(500) + "c,01/13/2024 07:00,A"),
                    "day=2024-02-01")))
        .containsExactly("P1 data B@9");
    assertThat(usage(csv("customer,time,cell\na,01/02/2024 08:00,A")).report().warnings())
        .anyMatch(warning -> warning.contains("same either way"));
  }

  @Test
  void skipsUpToFivePercentOfTheRowsAndNeverShowsASubscriber() {
    String good = "imsi,time,cell\n" + "001010123456789,2024-03-04 08:00,A\n".repeat(19);
    String bad = "2024-03-04 08:00,001010999999999,A\n";

    Imported imported = usage(csv(good + bad));

    assertThat(imported.report().skipped())
        .containsExactly(new SkippedRow("data.csv", 21, "the time cannot be read"));
    assertThat(imported.report() + " " + first(imported)).doesNotContain("00101");
    assertThatThrownBy(() -> usage(csv(good + bad + bad)))
        .hasMessageContainingAll("2 of 21 rows", "line 22")
        .hasMessageNotContaining("00101");
    assertThatThrownBy(() -> usage(csv(good), "column=cell=imsi", "column=customer=1"))
        .hasMessageContaining("another role");
    assertThatThrownBy(() -> usage(csv("001010123456789,x\n001010123456780,y")))
        .hasMessageNotContaining("00101");
  }

  @Test
  void readsOnAfterAStrayQuote() {
    String row = "a,2024-03-04 08:00,A\n";

    Imported imported =
        usage(
            csv(
                "customer,time,cell\n"
                    + row
                    + "b,2024-03-04 09:00,\"B\n"
                    + row.repeat(30)
                    + "c,2024-03-04 10:00,\"C\""));

    assertThat(imported.report().skipped()).extracting(SkippedRow::line).containsExactly(3L);
    assertThat(requests(imported)).containsExactly("P1 data A@8", "P2 data C@10");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      customer,time,cell                              | no rows of data
      customer,time,cell/a,2024-03-04,A               | without a time of day
      customer,time,cell/4.6E+14,2024-03-04 08:00,A   | rounded by a spreadsheet
      customer,time,cell/a,1.7095E+12,A               | the time cannot be read
      customer,time,cell/a,2024-02-30 08:00,A         | the time cannot be read
      customer,time,cell/a,2024-03-04 08:00,A,1       | more fields
      customer,time,place/a,2024-03-04 08:00,A        | --column cell=NAME
      user,ts,cell,end/a,2024-03-04 08:00,A,2024-03-03 08:00 | the end is before the start
      """)
  void refusesWhatItCannotRead(String lines, String message) {
    assertThatThrownBy(() -> usage(csv(lines.replace('/', '\n'))))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void joinsColumnsAndTakesPositions() {
    String text = "who,when,area,number\n007,2024-03-04 08:00,012,05\n7,2024-03-04 08:00,013,05";

    assertThat(requests(usage(csv(text), "column=customer=1", "column=cell=Area+4")))
        .containsExactly("P1 data 012-05@8", "P2 data 013-05@8");
    assertThat(requests(usage(csv("msisdn,ts,LAC,CI\n1,2024-03-04 08:00,12,5"))))
        .containsExactly("P1 data 12-5@8");
  }
}
