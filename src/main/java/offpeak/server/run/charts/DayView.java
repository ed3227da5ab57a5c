package offpeak.server.run.charts;

import com.fasterxml.jackson.databind.annotation.JsonSerialize;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.NodeLoads;
import offpeak.server.run.CellResult;
import offpeak.server.web.MeanSerializer;
import offpeak.simulation.Baseline;

/**
 * One cell's day. Each list of numbers has one for each slot.
 *
 * @param users background included
 */
public record DayView(
    String cell,
    int capacity,
    int threshold,
    boolean estimated,
    List<String> times,
    @JsonSerialize(using = MeanSerializer.class) double[] background,
    Sides<NodeLoads> users,
    List<Discounts> discounts) {

  /** A priced class's discounts. */
  public record Discounts(String className, double[] percent) {}

  static DayView of(
      RunLoads loads,
      Baseline baseline,
      Basis basis,
      int position,
      CellResult result,
      List<Integer> classes) {
    Network network = loads.network();
    Cell cell = network.cells().get(position);
    int from = network.node(position, 0);
    int to = from + network.slots();
    NodeLoads without = result.loadsWithout();
    Sides<NodeLoads> users =
        basis == Basis.SIMULATED && without != null
            ? new Sides<>(without, result.loadsWith())
            : loads.users().map(all -> certain(Arrays.copyOfRange(all, from, to)));
    return new DayView(
        cell.id(),
        cell.capacity(),
        cell.threshold(),
        cell.estimated(),
        loads.times(),
        IntStream.range(from, to).mapToDouble(baseline::meanBackground).toArray(),
        users.map(
            day -> new NodeLoads(rounded(day.mean()), rounded(day.p05()), rounded(day.p95()))),
        classes.stream().map(klass -> discounts(loads, klass, result)).toList());
  }

  private static NodeLoads certain(double[] users) {
    return new NodeLoads(users, users, users);
  }

  private static double[] rounded(double[] users) {
    return Arrays.stream(users).map(RunLoads::rounded).toArray();
  }

  private static Discounts discounts(RunLoads loads, int klass, CellResult result) {
    return new Discounts(
        loads.network().className(klass),
        Arrays.stream(result.discounts()[klass]).map(y -> loads.percent(klass, y)).toArray());
  }
}
