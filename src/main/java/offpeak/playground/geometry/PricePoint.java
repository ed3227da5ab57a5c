package offpeak.playground.geometry;

import java.util.Comparator;
import java.util.List;
import offpeak.model.Scenario;
import offpeak.playground.Point;
import offpeak.playground.Range;
import offpeak.playground.ThreeSlots;
import offpeak.solver.exact.Optimal;
import offpeak.work.Work;

/**
 * What customers do at one point of the plane.
 *
 * @param discounts the smallest discounts that lie at the point
 * @param possibleLoads all loads that ties allow, the best for the operator first
 * @param outcome the first of them
 */
public record PricePoint(
    Point point,
    List<Double> discounts,
    List<Choice> customers,
    List<List<Integer>> possibleLoads,
    Outcome outcome) {
  private static final Range COORDINATE = new Range(-100, 100, 0.05);

  /**
   * One customer's view.
   *
   * @param worth preference plus discount, for each slot
   * @param best the requests in each slot, for each choice that is best; several are a tie
   */
  public record Choice(List<Double> worth, List<List<Integer>> best) {}

  public static PricePoint of(ThreeSlots day, Point point, Work work) {
    COORDINATE.require(point.x(), "x");
    COORDINATE.require(point.y(), "y");
    double third = Math.max(0, -Math.min(point.x(), point.y()));
    List<Double> discounts = List.of(point.x() + third, point.y() + third, third);
    List<Choice> choices =
        day.customers().stream().map(person -> choice(person, point, discounts)).toList();
    Scenario scenario = day.scenario();
    List<List<Integer>> loads =
        possibleLoads(choices).stream()
            .sorted(Comparator.comparingDouble(users -> -Arrangement.objective(scenario, users)))
            .toList();
    Outcome outcome = Outcome.of(Optimal.price(scenario, ThreeSlots.loads(loads.get(0)), work));
    return new PricePoint(point, discounts, choices, loads, outcome);
  }

  private static Choice choice(ThreeSlots.Person person, Point point, List<Double> discounts) {
    return new Choice(
        TropicalLine.slots().mapToObj(s -> person.preferences().get(s) + discounts.get(s)).toList(),
        new TropicalLine(person).choicesAt(point));
  }

  private static List<List<Integer>> possibleLoads(List<Choice> choices) {
    List<List<Integer>> sums = List.of(List.of(0, 0, 0));
    for (Choice choice : choices) {
      sums =
          sums.stream()
              .flatMap(sum -> choice.best.stream().map(requests -> TropicalLine.sum(sum, requests)))
              .distinct()
              .toList();
    }
    return sums;
  }
}
