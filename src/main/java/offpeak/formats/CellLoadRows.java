package offpeak.formats;

import java.util.BitSet;
import java.util.List;
import offpeak.model.Network;
import offpeak.model.NodeLoads;

/** Lays out a result file's simulated loads, one row a cell, by a network's nodes. */
final class CellLoadRows {
  private final Network network;
  private final NodeLoads with;
  private final NodeLoads without;
  private final BitSet cellsRead = new BitSet();
  private boolean fit = true;

  CellLoadRows(Network network) {
    this.network = network;
    this.with = zeros(network.nodes());
    this.without = zeros(network.nodes());
  }

  private static NodeLoads zeros(int nodes) {
    return new NodeLoads(new double[nodes], new double[nodes], new double[nodes]);
  }

  void add(Entry row) {
    int cell = network.cellIndex().find(row.text("cell"));
    if (cell < 0) {
      fit = false;
      return;
    }
    cellsRead.set(cell);
    copyDay(row, cell, with);
    copyDay(row.entry(ReportJson.WITHOUT), cell, without);
  }

  private void copyDay(Entry day, int cell, NodeLoads into) {
    copy(day.list("mean", Values::number), cell, into.mean());
    copy(day.list("p05", Values::number), cell, into.p05());
    copy(day.list("p95", Values::number), cell, into.p95());
  }

  private void copy(List<Double> bySlot, int cell, double[] byNode) {
    fit &= bySlot.size() == network.slots();
    for (int slot = 0; fit && slot < network.slots(); slot++) {
      byNode[network.node(cell, slot)] = bySlot.get(slot);
    }
  }

  /** Whether the rows are those of exactly this network's cells and slots. */
  boolean coverTheNetwork() {
    return fit && cellsRead.cardinality() == network.cells().size();
  }

  NodeLoads with() {
    return with;
  }

  NodeLoads without() {
    return without;
  }
}
