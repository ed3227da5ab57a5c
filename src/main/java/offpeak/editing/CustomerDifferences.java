package offpeak.editing;

import static offpeak.model.Wording.whole;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import offpeak.model.Customers;
import offpeak.model.Network;
import offpeak.model.Wording;

/** What differs between the customers of two scenarios. */
final class CustomerDifferences {
  private final NetworkPair networks;
  private final Customers before;
  private final Customers after;

  CustomerDifferences(NetworkPair networks, Customers before, Customers after) {
    this.networks = networks;
    this.before = before;
    this.after = after;
  }

  List<String> lines() {
    if (networks.keepsPositions() && before.equals(after)) {
      return List.of();
    }
    int[] rowsBefore = onSharedDates(before, networks.after());
    int[] rowsAfter = onSharedDates(after, networks.before());
    Pairing pairing = new Pairing("customer", ids(before, rowsBefore), ids(after, rowsAfter));
    List<String> lines = new ArrayList<>(pairing.lines());
    int[] changed =
        Arrays.stream(pairing.kept())
            .filter(old -> !same(rowsBefore[old], rowsAfter[pairing.partner(old)]))
            .toArray();
    if (changed.length > ChangeWording.LISTED || (changed.length > 0 && !networks.sameSlots())) {
      int[] rows = Arrays.stream(changed).map(old -> rowsBefore[old]).toArray();
      lines.add("Changed " + ChangeWording.several("customer", ids(before, rows)));
    } else {
      for (int old : changed) {
        lines.addAll(line(rowsBefore[old], rowsAfter[pairing.partner(old)]));
      }
    }
    return lines;
  }

  /** The line that a date was added or removed says enough of its customers. */
  private static int[] onSharedDates(Customers customers, Network other) {
    Set<LocalDate> dates = new HashSet<>(other.dates());
    return IntStream.range(0, customers.size())
        .filter(row -> customers.date(row) == null || dates.contains(customers.date(row)))
        .toArray();
  }

  private static List<String> ids(Customers customers, int[] rows) {
    return Arrays.stream(rows).mapToObj(row -> label(customers, row)).toList();
  }

  private static String label(Customers customers, int row) {
    return customers.id(row) + (customers.date(row) == null ? "" : " on " + customers.date(row));
  }

  private boolean same(int old, int now) {
    if (!networks.sameSlots()
        || !sameContract(old, now)
        || before.count(old) != after.count(now)
        || slotsElsewhere(old, now) > 0
        || demandCount(before, old) != demandCount(after, now)) {
      return false;
    }
    for (int demand = before.firstDemand(old); demand < before.firstDemand(old + 1); demand++) {
      int partner = partnerDemand(demand, now);
      if (partner == Pairing.NONE
          || before.requests(demand) != after.requests(partner)
          || before.sensitivity(demand) != after.sensitivity(partner)
          || !samePreferences(demand, partner)) {
        return false;
      }
    }
    return true;
  }

  private List<String> line(int old, int now) {
    int elsewhere = slotsElsewhere(old, now);
    String contractBefore = networks.before().contracts().get(before.contract(old)).id();
    String contractAfter = networks.after().contracts().get(after.contract(now)).id();
    Changes changes =
        new Changes()
            .when(!sameContract(old, now), "contract " + contractBefore + " → " + contractAfter)
            .of("people", whole(before.count(old)), whole(after.count(now)))
            .when(elsewhere > 0, "another cell in " + Wording.counted(elsewhere, "slot"));
    List<Integer> paired = new ArrayList<>();
    for (int demand = before.firstDemand(old); demand < before.firstDemand(old + 1); demand++) {
      paired.add(partnerDemand(demand, now));
      noteDemand(changes, demand, partnerDemand(demand, now));
    }
    for (int demand = after.firstDemand(now); demand < after.firstDemand(now + 1); demand++) {
      String application = networks.after().applicationOf(after.klass(demand)).id();
      changes.when(!paired.contains(demand), "now asks for " + application);
    }
    return changes.about(Wording.named("customer", label(after, now)));
  }

  private void noteDemand(Changes changes, int old, int now) {
    String application = networks.before().applicationOf(before.klass(old)).id();
    if (now == Pairing.NONE) {
      changes.when(true, "no longer asks for " + application);
      return;
    }
    changes
        .of(application + " requests", before.requests(old), after.requests(now))
        .of(application + " sensitivity", before.sensitivity(old), after.sensitivity(now))
        .when(!samePreferences(old, now), "other preferences for " + application);
  }

  private boolean sameContract(int old, int now) {
    return networks.contracts().partner(before.contract(old)) == after.contract(now);
  }

  private int slotsElsewhere(int old, int now) {
    int elsewhere = 0;
    for (int slot = 0; slot < networks.before().slots(); slot++) {
      if (networks.cells().partner(before.cell(old, slot)) != after.cell(now, slot)) {
        elsewhere++;
      }
    }
    return elsewhere;
  }

  /** The demand of the second scenario's customer that names the same application. */
  private int partnerDemand(int demand, int customer) {
    int application = before.klass(demand) / networks.before().contracts().size();
    int wanted = networks.applications().partner(application);
    for (int own = after.firstDemand(customer); own < after.firstDemand(customer + 1); own++) {
      if (after.klass(own) / networks.after().contracts().size() == wanted) {
        return own;
      }
    }
    return Pairing.NONE;
  }

  private boolean samePreferences(int old, int now) {
    int from = before.firstOption(old);
    int to = after.firstOption(now);
    int options = before.firstOption(old + 1) - from;
    boolean same = options == after.firstOption(now + 1) - to;
    for (int i = 0; same && i < options; i++) {
      same =
          before.slot(from + i) == after.slot(to + i)
              && before.preference(from + i) == after.preference(to + i);
    }
    return same;
  }

  private static int demandCount(Customers customers, int customer) {
    return customers.firstDemand(customer + 1) - customers.firstDemand(customer);
  }
}
