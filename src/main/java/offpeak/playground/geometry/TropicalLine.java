package offpeak.playground.geometry;

import java.util.List;
import java.util.stream.IntStream;
import offpeak.playground.Point;
import offpeak.playground.Polygon;
import offpeak.playground.ThreeSlots;
import offpeak.playground.ThreeSlots.Person;

/**
 * One customer in the plane: three rays from an apex, which part the three possible choices.
 *
 * <p>With one request a choice is the slot that is best, and with two it is all but the slot that
 * is worst. So choice s is "slot s stands out", upwards or downwards, and the second kind of line
 * is the first turned by half a circle.
 */
record TropicalLine(Person person) {
  /** How each slot's discount grows with x and y, when y3 is held at 0. */
  private static final List<Point> DISCOUNT =
      List.of(new Point(1, 0), new Point(0, 1), new Point(0, 0));

  private int sign() {
    return person.requests() == 1 ? 1 : -1;
  }

  /** Where all three slots are worth the same. */
  Point apex() {
    List<Double> rho = person.preferences();
    return new Point(rho.get(2) - rho.get(0), rho.get(2) - rho.get(1));
  }

  List<Point> directions() {
    return List.of(new Point(-sign(), 0), new Point(0, -sign()), new Point(sign(), sign()));
  }

  /** The requests in each slot under a choice. */
  List<Integer> requests(int choice) {
    return slots().mapToObj(slot -> (slot == choice) == (sign() > 0) ? 1 : 0).toList();
  }

  /** The part of a polygon in which no other choice is better. */
  Polygon whereBest(int choice, Polygon polygon) {
    Polygon part = polygon;
    for (int other = 0; other < ThreeSlots.SLOTS; other++) {
      part =
          part.where(
              sign() * (DISCOUNT.get(choice).x() - DISCOUNT.get(other).x()),
              sign() * (DISCOUNT.get(choice).y() - DISCOUNT.get(other).y()),
              sign() * (person.preferences().get(choice) - person.preferences().get(other)));
    }
    return part;
  }

  /** The best choices at a point: one off the line, two on a ray, three at the apex. */
  List<List<Integer>> choicesAt(Point point) {
    Polygon here = new Polygon(List.of(point));
    return slots().filter(c -> !whereBest(c, here).isEmpty()).mapToObj(this::requests).toList();
  }

  static IntStream slots() {
    return IntStream.range(0, ThreeSlots.SLOTS);
  }

  static List<Integer> sum(List<Integer> loads, List<Integer> requests) {
    return slots().mapToObj(slot -> loads.get(slot) + requests.get(slot)).toList();
  }
}
