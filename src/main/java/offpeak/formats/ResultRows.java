package offpeak.formats;

import java.util.BitSet;
import offpeak.model.Limits;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.model.ScheduleTransfer;
import org.jspecify.annotations.Nullable;

/** Lays out a result file's discounts and planned loads by a network's classes and nodes. */
final class ResultRows {
  private final Network network;
  private final double[][] discounts;
  private final int[][] users;
  private final BitSet discounted = new BitSet();
  private final @Nullable ScheduleTransfer transfer;
  private boolean plannedLoadsFit = true;

  /** Without a transfer, a discount that has no place in the network is a fault. */
  ResultRows(Network network, @Nullable ScheduleTransfer transfer) {
    this.transfer = transfer;
    long places = (long) network.classes() * network.nodes();
    Limits.requireHeap(places * (Double.BYTES + 2 * Integer.BYTES), "a schedule of this scenario");
    this.network = network;
    this.discounts = new double[network.classes()][network.nodes()];
    this.users = new int[network.classes()][network.nodes()];
  }

  void addDiscount(Entry row) {
    if (transfer != null
        && row.number("discount") >= 0
        && !transfer.admits(row.text("application"), row.text("contract"), row.text("cell"))) {
      return;
    }
    int klass =
        network.klass(
            row.position("application", network.applicationIndex()),
            row.position("contract", network.contractIndex()));
    int cell = row.position("cell", network.cellIndex());
    int slot = row.whole("slot");
    double discount = row.number("discount");
    if (!isSlot(slot)) {
      throw row.fault("slot must be from 0 to %s, but is %s".formatted(network.slots() - 1, slot));
    }
    if (discount < 0) {
      throw row.fault("discount must be 0 or more, but is " + discount);
    }
    if (discount > 0 && network.listPrice(klass) == 0) {
      String application = JsonFaults.named("application", network.applicationOf(klass).id());
      throw row.fault(application + " has no list_price in the scenario");
    }
    int node = network.node(cell, slot);
    if (discounted.get(klass * network.nodes() + node)) {
      throw row.fault(
          "%s is listed twice for %s".formatted(network.nodeName(node), network.className(klass)));
    }
    discounted.set(klass * network.nodes() + node);
    discounts[klass][node] = discount + 0.0;
  }

  /** A load outside the network is no fault: the schedule may be on trial in another scenario. */
  void addPlannedLoad(Entry row) {
    int application = network.applicationIndex().find(row.text("application"));
    int contract = network.contractIndex().find(row.text("contract"));
    int cell = network.cellIndex().find(row.text("cell"));
    int slot = row.whole("slot");
    int planned = row.whole("users");
    if (planned < 0) {
      throw row.fault("users must be 0 or more, but is " + planned);
    }
    if (application < 0 || contract < 0 || cell < 0 || !isSlot(slot)) {
      plannedLoadsFit = false;
    } else {
      users[network.klass(application, contract)][network.node(cell, slot)] = planned;
    }
  }

  private boolean isSlot(int slot) {
    return slot >= 0 && slot < network.slots();
  }

  Schedule schedule() {
    if (transfer != null) {
      transfer.requireEnoughInCommon();
    }
    return new Schedule(discounts);
  }

  boolean plannedLoadsFit() {
    return plannedLoadsFit;
  }

  Loads plannedLoads() {
    return new Loads(users);
  }
}
