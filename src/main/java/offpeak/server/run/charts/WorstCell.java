package offpeak.server.run.charts;

import java.util.Arrays;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Schedule;

/**
 * One of the most congested cells.
 *
 * @param busiestAt when it peaks without discounts
 * @param largestDiscountPercent of any class in any slot
 */
public record WorstCell(
    String cell,
    int capacity,
    String busiestAt,
    Sides<Double> peak,
    Sides<Long> overloadedSlots,
    double largestDiscountPercent) {

  static WorstCell of(RunLoads loads, Schedule schedule, int position) {
    Network network = loads.network();
    Cell cell = network.cells().get(position);
    int from = network.node(position, 0);
    int to = from + network.slots();
    double largest =
        IntStream.range(0, network.classes())
            .boxed()
            .flatMapToDouble(
                klass ->
                    IntStream.range(from, to)
                        .mapToDouble(node -> schedule.percent(network, klass, node)))
            .max()
            .orElse(0);
    return new WorstCell(
        cell.id(),
        cell.capacity(),
        network.day().clock(loads.peakSlot(loads.users().without(), position)),
        loads.users().map(users -> RunLoads.rounded(loads.peak(users, position))),
        loads
            .users()
            .map(users -> Arrays.stream(users, from, to).filter(n -> n > cell.capacity()).count()),
        RunLoads.rounded(largest));
  }
}
