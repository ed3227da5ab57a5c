package offpeak.playground.geometry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.playground.Point;
import offpeak.playground.Polygon;
import offpeak.playground.ThreeSlots;
import offpeak.solver.exact.Optimal;
import offpeak.work.Work;

/**
 * The customers' tropical lines, and the regions into which they cut the plane.
 *
 * @param reach the drawing shows both coordinates from −reach to reach
 * @param optimum what {@code optimal} returns
 * @param best all loads that are as good as the optimum's, with their own least discounts
 */
public record Arrangement(
    double reach, List<Line> lines, List<Region> regions, Outcome optimum, List<Outcome> best) {
  private static final double LEAST_REACH = 3;

  /** Farther than any two lines can meet. */
  private static final double WHOLE_PLANE = 100;

  /** A customer's rays from the apex in three directions. */
  public record Line(ThreeSlots.Person customer, Point apex, List<Point> directions) {}

  /** The prices at which the loads can result. Where lines overlap, its area may be 0. */
  public record Region(
      List<Integer> loads,
      double objective,
      boolean best,
      List<Point> corners,
      Point middle,
      double area) {}

  public static Arrangement of(ThreeSlots day, Work work) {
    Scenario scenario = day.scenario();
    List<TropicalLine> lines = day.customers().stream().map(TropicalLine::new).toList();
    Map<List<Integer>, Polygon> cut = cut(lines);
    Outcome optimum = Outcome.of(Optimal.solve(scenario, work));
    List<Outcome> best =
        cut.keySet().stream()
            .filter(loads -> objective(scenario, loads) == optimum.objective())
            .map(loads -> Outcome.of(Optimal.price(scenario, ThreeSlots.loads(loads), work)))
            .toList();
    double reach = reach(lines, best);
    List<Region> regions = new ArrayList<>();
    cut.forEach(
        (loads, whole) -> {
          Polygon shown = whole.within(reach);
          double objective = objective(scenario, loads);
          if (!shown.isEmpty()) {
            boolean isBest = objective == optimum.objective();
            regions.add(
                new Region(
                    loads, objective, isBest, shown.corners(), shown.middle(), shown.area()));
          }
        });
    List<Line> drawn =
        lines.stream()
            .map(line -> new Line(line.person(), line.apex(), line.directions()))
            .toList();
    return new Arrangement(reach, drawn, regions, optimum, best);
  }

  /** Adds one line at a time. Equal loads have the same region, whoever makes them up. */
  private static Map<List<Integer>, Polygon> cut(List<TropicalLine> lines) {
    Map<List<Integer>, Polygon> regions = Map.of(List.of(0, 0, 0), Polygon.square(WHOLE_PLANE));
    for (TropicalLine line : lines) {
      Map<List<Integer>, Polygon> finer = new LinkedHashMap<>();
      regions.forEach(
          (loads, region) -> {
            for (int choice = 0; choice < ThreeSlots.SLOTS; choice++) {
              Polygon part = line.whereBest(choice, region);
              if (!part.isEmpty()) {
                finer.putIfAbsent(TropicalLine.sum(loads, line.requests(choice)), part);
              }
            }
          });
      regions = finer;
    }
    return regions;
  }

  private static double reach(List<TropicalLine> lines, List<Outcome> best) {
    return Stream.concat(lines.stream().map(TropicalLine::apex), best.stream().map(Outcome::point))
        .mapToDouble(point -> Math.ceil(Math.max(Math.abs(point.x()), Math.abs(point.y())) + 0.5))
        .reduce(LEAST_REACH, Math::max);
  }

  static double objective(Scenario scenario, List<Integer> loads) {
    return Score.of(scenario.network(), ThreeSlots.loads(loads)).objective();
  }
}
