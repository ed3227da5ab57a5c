package offpeak.playground.day;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.playground.Point;
import offpeak.playground.Range;
import offpeak.solver.Solver;
import org.jspecify.annotations.Nullable;

/**
 * All that a page needs to lay out a {@link Sandbox}, whatever is painted on it.
 *
 * @param toScale whether the tiles follow the cells' coordinates
 * @param budget in money
 * @param days the simulated days behind every figure
 * @param quick whether the methods take only seconds here
 */
public record Board(
    String name,
    String currency,
    List<String> times,
    List<Place> cells,
    boolean toScale,
    List<PricedClass> classes,
    List<Slider> sliders,
    List<Rival> methods,
    long people,
    double budget,
    int days,
    boolean quick) {

  /** A cell with its tile on the map. */
  public record Place(String id, int capacity, int threshold, Point centre, List<Point> tile) {}

  /** A class that can be given discounts. */
  public record PricedClass(String application, String contract) {}

  /** A slider, with the value at which it changes nothing. */
  public record Slider(String name, Range range, double own, double value, boolean applies) {}

  /** A method, and why it cannot solve this scenario if it cannot. */
  public record Rival(String method, @Nullable String refusal) {}

  static Board of(Sandbox sandbox, Scenario base, Sliders sliders) {
    Scenario scenario = sandbox.scenario();
    Network network = scenario.network();
    CellMap map = new CellMap(network.cells());
    return new Board(
        scenario.name(),
        network.currency(),
        network.day().clocks(),
        IntStream.range(0, network.cells().size()).mapToObj(c -> place(network, map, c)).toList(),
        map.toScale(),
        Arrays.stream(sandbox.paintableClasses())
            .mapToObj(
                k -> new PricedClass(network.applicationOf(k).id(), network.contractOf(k).id()))
            .toList(),
        SliderKind.ALL.stream().map(kind -> slider(kind, base, sliders)).toList(),
        Stream.of(Method.values())
            .filter(method -> method != Method.MANUAL)
            .map(method -> new Rival(method.id(), refusal(sandbox, method)))
            .toList(),
        scenario.customers().people(),
        sliders.budget().money(scenario.revenue()),
        sandbox.days(),
        sandbox.quick());
  }

  private static Place place(Network network, CellMap map, int index) {
    Cell cell = network.cells().get(index);
    return new Place(
        cell.id(), cell.capacity(), cell.threshold(), map.centre(index), map.tile(index).corners());
  }

  private static Slider slider(SliderKind kind, Scenario base, Sliders set) {
    if (kind.equals(SliderKind.PREMIUM_SHARE) && base.network().contracts().size() == 1) {
      return new Slider(kind.key(), kind.range(), 0, 0, false);
    }
    double own = kind.own().applyAsDouble(base);
    return new Slider(
        kind.key(), kind.range(), own, set.moved().getOrDefault(kind.key(), own), true);
  }

  private static @Nullable String refusal(Sandbox sandbox, Method method) {
    try {
      Solver.check(sandbox.scenario(), sandbox.settings(method));
      return null;
    } catch (BadInputException e) {
      return e.getMessage();
    }
  }
}
