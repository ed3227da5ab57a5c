package offpeak.playground.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import offpeak.model.Schedule;
import offpeak.playground.Point;
import offpeak.playground.ThreeSlots;
import offpeak.playground.ThreeSlots.Person;
import offpeak.playground.geometry.Arrangement.Region;
import offpeak.simulation.Response;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

class GeometryTest {
  private static final Work WORK = Work.unwatched().withThreads(1);

  @Test
  void thePapersPointHasItsLoadsAndChoices() {
    PricePoint point = PricePoint.of(ThreeSlots.EXAMPLE, new Point(1.25, 0.5), WORK);
    assertThat(point.possibleLoads()).containsExactly(List.of(3, 3, 1));
    assertThat(point.customers())
        .flatMap(PricePoint.Choice::best)
        .containsExactly(
            List.of(1, 0, 0),
            List.of(1, 0, 1),
            List.of(0, 1, 0),
            List.of(1, 1, 0),
            List.of(0, 1, 0));
  }

  @Test
  void aTieShowsEveryChoiceAndGoesTheOperatorsWay() {
    PricePoint origin = PricePoint.of(ThreeSlots.EXAMPLE, new Point(0, 0), WORK);
    assertThat(origin.customers().get(0).best()).hasSize(3);
    assertThat(origin.possibleLoads())
        .containsExactly(List.of(2, 3, 2), List.of(3, 3, 1), List.of(2, 4, 1));
  }

  @Test
  void theBestRegionsHaveTheirLeastDiscounts() {
    Arrangement arrangement = Arrangement.of(ThreeSlots.EXAMPLE, WORK);
    assertThat(arrangement.optimum().loads()).containsExactly(2, 3, 2);
    assertThat(arrangement.best())
        .extracting(Outcome::loads, Outcome::leastDiscounts)
        .containsExactlyInAnyOrder(
            tuple(List.of(2, 3, 2), List.of(0.0, 0.0, 0.0)),
            tuple(List.of(3, 2, 2), List.of(0.5, 0.0, 0.5)),
            tuple(List.of(2, 2, 3), List.of(0.0, 0.0, 0.5)));
  }

  @Test
  void alikeCustomersLeaveTheBestRegionAsOnePoint() {
    ThreeSlots day = new ThreeSlots(Collections.nCopies(3, new Person(1, List.of(1.0, 0.0, 0.0))));
    assertThat(Arrangement.of(day, WORK).regions())
        .filteredOn(Region::best)
        .extracting(Region::loads, Region::middle, Region::area)
        .containsExactly(tuple(List.of(1, 1, 1), new Point(-1, 0), 0.0));
  }

  @Property(tries = 60, seed = "1")
  void theRegionsTileTheDrawingAndAgreeWithTheEngine(@ForAll long seed) {
    Random random = new Random(seed);
    ThreeSlots day =
        new ThreeSlots(Stream.generate(() -> person(random)).limit(1 + random.nextInt(8)).toList());
    Arrangement arrangement = Arrangement.of(day, WORK);
    assertThat(arrangement.regions().stream().mapToDouble(Region::area).sum())
        .isCloseTo(Math.pow(2 * arrangement.reach(), 2), within(1e-6));
    assertThat(arrangement.regions()).anyMatch(Region::best);
    for (Region region : arrangement.regions()) {
      PricePoint point = PricePoint.of(day, region.middle(), WORK);
      assertThat(point.possibleLoads()).contains(region.loads());
      if (region.area() > 1e-6) {
        double[] y = point.discounts().stream().mapToDouble(Double::doubleValue).toArray();
        assertThat(Response.to(day.scenario(), new Schedule(new double[][] {y})))
            .isEqualTo(ThreeSlots.loads(region.loads()));
      }
    }
  }

  @Test
  void namesTheCustomerWhoCannotBeDrawn() {
    assertThatThrownBy(() -> new ThreeSlots(List.of(new Person(1, List.of(0.0, 9.0, 0.0)))))
        .hasMessage("customer 1: a preference must be from -5 to 5, but is 9");
  }

  private static Person person(Random random) {
    return new Person(
        1 + random.nextInt(2), random.ints(3, -8, 9).mapToObj(step -> step / 4.0).toList());
  }
}
