package offpeak.editing;

import java.util.List;
import java.util.function.Function;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.Network;

/** Two networks, with their cells, contracts and applications paired up. */
record NetworkPair(
    Network before, Network after, Pairing cells, Pairing contracts, Pairing applications) {

  static NetworkPair of(Network before, Network after) {
    return new NetworkPair(
        before,
        after,
        pair("cell", before.cells(), after.cells(), Cell::id),
        pair("contract", before.contracts(), after.contracts(), Contract::id),
        pair("application", before.applications(), after.applications(), Application::id));
  }

  private static <T> Pairing pair(
      String kind, List<T> before, List<T> after, Function<T, String> id) {
    return new Pairing(kind, before.stream().map(id).toList(), after.stream().map(id).toList());
  }

  /** The second network's number for a class of the first, or {@link Pairing#NONE}. */
  int partnerClass(int klass) {
    int application = applications.partner(klass / before.contracts().size());
    int contract = contracts.partner(klass % before.contracts().size());
    return application == Pairing.NONE || contract == Pairing.NONE
        ? Pairing.NONE
        : after.klass(application, contract);
  }

  boolean sameSlots() {
    return before.slots() == after.slots();
  }

  /** Whether one set of customers' columns means the same in both networks. */
  boolean keepsPositions() {
    return sameSlots()
        && cells.keepsPositions()
        && contracts.keepsPositions()
        && applications.keepsPositions();
  }
}
