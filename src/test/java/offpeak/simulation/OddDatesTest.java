package offpeak.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.editing.SettingEdits;
import offpeak.model.Background;
import offpeak.model.Cell;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Weekdays;
import offpeak.simulation.OddDates.Kind;
import offpeak.simulation.OddDates.OddDate;
import org.junit.jupiter.api.Test;

class OddDatesTest {
  private static final LocalDate MONDAY = LocalDate.parse("2027-03-01");
  private static final int CELLS = 12;
  private static final IntToDoubleFunction WORKING = node -> node % 24 / 8 == 1 ? 90 : 30;
  private static final IntToDoubleFunction WEEKEND = node -> node % 24 / 8 == 2 ? 70 : 25;

  private final SortedMap<LocalDate, Loads> days = new TreeMap<>();
  private Random random = new Random(1);

  private void record(int day, IntToDoubleFunction mean) {
    double level = 1 + 0.04 * random.nextGaussian();
    int[] users =
        IntStream.range(0, CELLS * 24)
            .mapToDouble(node -> level * mean.applyAsDouble(node))
            .mapToInt(n -> (int) Math.max(0, n + Math.sqrt(n) * random.nextGaussian()))
            .toArray();
    days.put(MONDAY.plusDays(day), new Loads(new int[][] {users}));
  }

  private void recordWeeks(int weeks) {
    for (int day = 0; day < 7 * weeks; day++) {
      record(day, Weekdays.WEEKEND.includes(MONDAY.plusDays(day)) ? WEEKEND : WORKING);
    }
  }

  private List<OddDate> found() {
    Scenario blank = SettingEdits.blank("", new Day(24, 60, Day.UTC), "EUR");
    Network bare = blank.network();
    List<Cell> cells = IntStream.range(0, CELLS).mapToObj(i -> new Cell("c" + i, 80, 9)).toList();
    Network network =
        Network.of(bare.day(), "EUR", bare.contracts(), bare.applications(), cells)
            .withDatedBackground(new Background(Loads.none(1, CELLS * 24), days));
    return OddDates.of(Baseline.of(blank.withNetwork(network)));
  }

  @Property(tries = 30, seed = "1")
  void ordinaryWeeksHaveNoOddDate(@ForAll long seed) {
    random = new Random(seed);
    days.clear();
    recordWeeks(1 + random.nextInt(4));
    assertThat(found()).isEmpty();
  }

  @Test
  void eachKindIsNamedOnItsDateAlone() {
    recordWeeks(3);
    record(0, node -> node % 24 < 12 ? 0 : WORKING.applyAsDouble(node));
    record(2, WEEKEND);
    record(8, node -> node / 24 == 5 && node % 24 / 3 == 3 ? 0 : WORKING.applyAsDouble(node));
    record(17, node -> 1.5 * WORKING.applyAsDouble(node));

    assertThat(found())
        .extracting(odd -> odd.date().getDayOfMonth(), OddDate::kind)
        .containsExactly(
            tuple(1, Kind.PART_OF_DAY),
            tuple(3, Kind.HOLIDAY),
            tuple(9, Kind.OUTAGE),
            tuple(18, Kind.BUSY));
    assertThat(found().get(2).reason()).contains("cell \"c5\"");
  }
}
