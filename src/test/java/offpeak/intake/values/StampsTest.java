package offpeak.intake.values;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.LocalDate;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.intake.table.ReadOptions.DateOrder;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampsTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-14T18:30:00",
        "2024-03-14 18:30",
        "2024/3/14 18:30:00.000",
        "2024-03-14-18.30.00",
        "20240314183000",
        "202403141830",
        "20240314183000000",
        "20240314T183000",
        "20240314 18:30",
        "14/03/2024 18:30",
        "14.03.24 18:30",
        "14-03-2024 6:30 PM",
        "3/14/2024 6:30:00\u202fpm",
        "14 Mar 2024 18:30",
        "14-MAR-24 06.30.00.000000 PM",
        "14MAR2024:18:30:00",
        "March 14, 2024 at 6:30 p.m.",
        "14 mars 2024 18h30",
        "14. März 2024 18:30",
        "Thu Mar 14 18:30:00 2024",
        "Thursday, 14th March 2024, 18:30",
        "2024年3月14日 18:30",
        "45365.7708333333",
        "45365,770833",
        "45365.7708"
      })
  void readsWallClockTimes(String text) {
    assertThat(Stamps.guess(text))
        .isEqualTo(
            new Stamp(
                (int) LocalDate.of(2024, 3, 14).toEpochDay(), (18 * 60 + 30) * Stamp.MINUTE, null));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2024-03-14T18:30:00Z",
        "2024-03-15T00:00:00+05:30",
        "2024-03-14 13:30:00 -0500",
        "2024-03-14 19:30:00+01",
        "2024-03-14 18:30:00 UTC",
        "2024-03-14 19:30 CET",
        "2024-03-14T19:30+01:00[Europe/Paris]",
        "Thu, 14 Mar 2024 18:30:00 GMT",
        "14/Mar/2024:19:30:00 +0100",
        "20240314193000+0100",
        "1710441000",
        "1710441000.000",
        "1710441000,0",
        "1710441000000",
        "1710441000000000",
        "1,710,441,000",
        "1.7104410000E9"
      })
  void readsInstants(String text) {
    Stamp stamp = Stamps.guess(text);

    assertThat(
            LocalDate.ofEpochDay(stamp.day())
                .atStartOfDay()
                .plus(Duration.ofMillis(stamp.millis()))
                .atZone(stamp.zone())
                .toInstant())
        .isEqualTo("2024-03-14T18:30:00Z");
  }

  @ParameterizedTest
  @CsvSource({"12:15 AM,15", "12:15 PM,735", "24:00,1440", "23:59:60,1439"})
  void readsTheEdgesOfTheClock(String text, int minute) {
    assertThat(Stamps.guess(text).millis() / Stamp.MINUTE).isEqualTo(minute);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "0",
        "2024",
        "2023-02-29 10:00",
        "2024-03-14 25:00",
        "2024-03-14 13:00 PM",
        "2024-03-14 10:00 CST",
        "1970-01-01 00:00",
        "1.71044E+12",
        "001010123456789",
        "14 Foo 2024",
        "30:00.0",
        "2024-03-14 10:00 soon",
        "-1710441000"
      })
  void refusesWhatIsNoTime(String text) {
    assertThat(Stamps.parse(text, () -> DateOrder.DMY)).isNull();
  }

  @Property(tries = 500, seed = "1")
  void theCacheGivesWhatTheParserGives(@ForAll long seed) {
    Random random = new Random(seed);
    StampCache cache = new StampCache(Stamps::guess);
    String minute =
        any(random, "2024-03-14T", "14/03/2024 ", "14/Mar/24:", "Thu Mar 14 ", "")
            + any(random, "6:30", "18:30", "24:00", "18");
    for (int time = 0; time < 20; time++) {
      String text =
          minute
              + any(random, "", ":00", ":07", ":59", ":60", ":5", ":123")
              + any(random, "", ".", ".5", ".0719", ",25", ":250", ".1234567890", ".1.2")
              + any(random, "", "Z", "+05:30", " PM", " 2024", "x");

      assertThat(cache.parse(text)).as(text).isEqualTo(Stamps.guess(text));
    }
  }

  private static String any(Random random, String... choices) {
    return choices[random.nextInt(choices.length)];
  }
}
