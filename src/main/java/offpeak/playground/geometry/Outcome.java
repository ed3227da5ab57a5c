package offpeak.playground.geometry;

import java.util.List;
import offpeak.playground.Point;
import offpeak.playground.ThreeSlots;
import offpeak.solver.exact.PricedPlan;

/**
 * Loads, what they are worth, and the least discounts that bring them about.
 *
 * @param point where those discounts lie in the plane
 */
public record Outcome(
    List<Integer> loads, double objective, List<Double> leastDiscounts, double spend, Point point) {

  static Outcome of(PricedPlan priced) {
    List<Double> y =
        TropicalLine.slots().mapToObj(slot -> priced.schedule().discount(0, slot)).toList();
    return new Outcome(
        ThreeSlots.users(priced.plan().loads()),
        priced.plan().score().objective(),
        y,
        priced.plan().spend(),
        new Point(y.get(0) - y.get(2), y.get(1) - y.get(2)));
  }
}
