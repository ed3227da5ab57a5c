package offpeak.pilot;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Pilot;
import offpeak.model.Schedule;

/** The positions of the treated and the control cells in a network. */
final class Groups {
  final int[] treated;
  final int[] control;

  Groups(int[] treated, int[] control) {
    this.treated = treated;
    this.control = control;
  }

  /** The cells that pass a test. Controls that are too few for a range count as none. */
  Groups keeping(IntPredicate kept) {
    int[] controls = Arrays.stream(control).filter(kept).toArray();
    return new Groups(
        Arrays.stream(treated).filter(kept).toArray(),
        controls.length < Pilot.FEWEST_CONTROLS ? new int[0] : controls);
  }

  boolean controlled() {
    return control.length > 0;
  }

  int[] all() {
    return IntStream.concat(Arrays.stream(treated), Arrays.stream(control)).toArray();
  }

  static List<String> ids(Network network, int[] cells) {
    return Arrays.stream(cells).mapToObj(cell -> network.cells().get(cell).id()).toList();
  }

  /** Whether each node has a discount for some class. */
  static boolean[] discountedNodes(Network network, Schedule schedule) {
    boolean[] discounted = new boolean[network.nodes()];
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int node = 0; node < discounted.length; node++) {
        discounted[node] |= schedule.discount(klass, node) > 0;
      }
    }
    return discounted;
  }

  static int[] discountedCells(Network network, Schedule schedule) {
    boolean[] discounted = discountedNodes(network, schedule);
    return IntStream.range(0, discounted.length)
        .filter(node -> discounted[node])
        .map(node -> node / network.slots())
        .distinct()
        .toArray();
  }
}
