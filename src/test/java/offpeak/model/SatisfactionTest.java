package offpeak.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class SatisfactionTest {
  private static final Cell CELL = new Cell("A", 10, 4);
  private static final Network NETWORK =
      Network.of(
          new Day(1, 60, Day.UTC),
          "EUR",
          List.of(new Contract("standard", 1, 1), new Contract("premium", 2, 3)),
          List.of(new Application("download", false, 1.0), new Application("video", true, null)),
          List.of(CELL));

  @Test
  void fallsPastTheThresholdByTheContractsLambda() {
    assertThat(Satisfaction.of(NETWORK, 0, CELL, 4)).isEqualTo(1);
    assertThat(Satisfaction.of(NETWORK, 0, CELL, 9)).isCloseTo(1 - Math.exp(-4), within(1e-15));
    assertThat(Satisfaction.of(NETWORK, 1, CELL, 9)).isCloseTo(1 - 3 * Math.exp(-4), within(1e-15));
  }

  @Test
  void realtimeApplicationsSufferFromTheFirstUser() {
    assertThat(Satisfaction.of(NETWORK, 2, CELL, 4)).isCloseTo(1 - Math.exp(-5), within(1e-15));
  }

  @Property(seed = "1", tries = 200)
  void strainIsConvexAlsoPastTheCapacity(
      @ForAll @IntRange(min = 1, max = 60) int capacity,
      @ForAll @IntRange(max = 60) int threshold) {
    int within = Math.min(threshold, capacity);
    double step = 0;
    for (int users = 1; users <= 2 * capacity + 2; users++) {
      double next =
          Satisfaction.strain(capacity, within, users)
              - Satisfaction.strain(capacity, within, users - 1);
      assertThat(next).isGreaterThanOrEqualTo(step - 1e-14);
      step = next;
    }
  }

  @Test
  void aScoreWeighsEveryUserAndCountsThoseOverCapacity() {
    Network busy = NETWORK.withBackground(new Loads(new int[][] {{0}, {5}, {0}, {0}}));
    Loads priced = new Loads(new int[][] {{7}, {0}, {0}, {0}});
    double atCapacity = Math.exp(-20.0 / 6);
    double strain = atCapacity + 2 * (atCapacity - Math.exp(-4));

    Score score = Score.of(busy, priced);

    assertThat(score.overload()).isEqualTo(2);
    assertThat(score.objective())
        .isCloseTo(7 * (1 - strain) + 2 * 5 * (1 - 3 * strain), within(1e-12));
    assertThat(Score.of(busy.withObjective(Objective.BALANCE), priced).objective()).isEqualTo(-144);
  }

  @Test
  void aBandStartsAtItsLowerEdge() {
    assertThat(List.of(-1.0, 0.3, 0.7, 0.9, 0.99).stream().map(Band::of))
        .containsExactly(Band.values());
  }
}
