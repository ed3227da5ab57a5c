package offpeak.server.congestion;

import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Band;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Satisfaction;

/** A network under the loads that its customers make without discounts. */
public record Baseline(Network network, Loads priced) {
  /** A cell's users in each slot, background included. */
  int[] users(int cell) {
    return nodes(cell).map(this::total).toArray();
  }

  int[] background(int cell) {
    return nodes(cell).map(network.background()::total).toArray();
  }

  /** The band of a class's satisfaction in each slot, counted from the worst. */
  int[] bands(int cell, int klass) {
    List<Band> all = List.of(Band.values());
    return nodes(cell).map(node -> all.indexOf(Band.of(satisfaction(klass, node)))).toArray();
  }

  int total(int node) {
    return network.background().total(node) + priced.total(node);
  }

  int poorlyServed(int node) {
    int poor = 0;
    for (int klass = 0; klass < network.classes(); klass++) {
      int users = network.background().users(klass, node) + priced.users(klass, node);
      if (users > 0 && satisfaction(klass, node) < Satisfaction.POOR) {
        poor += users;
      }
    }
    return poor;
  }

  List<String> times() {
    return IntStream.range(0, network.slots()).mapToObj(network.day()::clock).toList();
  }

  private double satisfaction(int klass, int node) {
    return Satisfaction.of(network, klass, network.cellOf(node), total(node));
  }

  private IntStream nodes(int cell) {
    return IntStream.range(network.node(cell, 0), network.node(cell + 1, 0));
  }
}
