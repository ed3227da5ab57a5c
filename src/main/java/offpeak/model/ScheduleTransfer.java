package offpeak.model;

import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/**
 * Takes one schedule to a network that it was not made for, matching cells and classes by id. Real
 * records lack a cell now and then, so discounts that have no place are passed over and reported.
 */
public final class ScheduleTransfer {
  private static final int MOST_NAMED = 5;

  private final Network to;
  private final Set<String> missing = new LinkedHashSet<>();
  private final Set<String> discountedCells = new HashSet<>();
  private final BitSet sharedCells = new BitSet();
  private long passedOver;

  public ScheduleTransfer(Network to) {
    this.to = to;
  }

  public Network target() {
    return to;
  }

  /** Lays out a whole schedule. Each discount keeps its amount of money. */
  public Schedule layOut(Network from, Schedule schedule) {
    requireSame("a day of", slots(from.day()), slots(to.day()));
    requireSame("prices in", from.currency(), to.currency());
    double[][] discounts = new double[to.classes()][to.nodes()];
    for (int klass = 0; klass < from.classes(); klass++) {
      String application = from.applicationOf(klass).id();
      String contract = from.contractOf(klass).id();
      for (int node = 0; node < from.nodes(); node++) {
        String cell = from.cellOf(node).id();
        if (schedule.discount(klass, node) > 0 && admits(application, contract, cell)) {
          int there = to.node(to.cellIndex().find(cell), from.slotOf(node));
          discounts[pricedClass(application, contract)][there] = schedule.discount(klass, node);
        }
      }
    }
    requireEnoughInCommon();
    return new Schedule(discounts);
  }

  /** Notes a discount, and tells whether the network has a place for it. */
  public boolean admits(String application, String contract, String cell) {
    discountedCells.add(cell);
    boolean hasApplication = has(to.applicationIndex(), "application", application);
    boolean hasContract = has(to.contractIndex(), "contract", contract);
    if (has(to.cellIndex(), "cell", cell) && hasApplication && hasContract) {
      sharedCells.set(to.cellIndex().find(cell));
      return true;
    }
    passedOver++;
    return false;
  }

  /** Refuses if the discounts reach neither half of the schedule's cells nor half of these. */
  public void requireEnoughInCommon() {
    if (2 * sharedCells.cardinality() < Math.min(discountedCells.size(), to.cells().size())) {
      throw new BadInputException(
          String.format(
              Locale.ROOT,
              "the scenario has too little in common with the schedule, whose discounts reach %,d"
                  + " of its %,d cells; it has no %s",
              sharedCells.cardinality(),
              to.cells().size(),
              whatIsMissing()));
    }
  }

  /** A sentence on the discounts that were passed over, if any were. */
  public Optional<String> notice() {
    if (passedOver == 0) {
      return Optional.empty();
    }
    return Optional.of(
        String.format(
            Locale.ROOT,
            "The replay passes over %,d of the discounts, because the scenario has no %s.",
            passedOver,
            whatIsMissing()));
  }

  private String whatIsMissing() {
    List<String> named = missing.stream().limit(MOST_NAMED).toList();
    int more = missing.size() - named.size();
    return String.join(", ", named)
        + (more == 0 ? "" : String.format(Locale.ROOT, ", nor %,d more", more));
  }

  private boolean has(IdIndex index, String kind, String id) {
    if (index.find(id) < 0) {
      missing.add(Wording.named(kind, id));
      return false;
    }
    return true;
  }

  private int pricedClass(String application, String contract) {
    int klass =
        to.klass(to.applicationIndex().find(application), to.contractIndex().find(contract));
    if (to.listPrice(klass) == 0) {
      throw new BadInputException(
          "it has no list price for application \"%s\", which the schedule discounts"
              .formatted(application));
    }
    return klass;
  }

  private static void requireSame(String what, String made, String tried) {
    if (!made.equals(tried)) {
      throw new BadInputException(
          "it has %s %s, but the schedule is for %s".formatted(what, tried, made));
    }
  }

  private static String slots(Day day) {
    return Wording.counted(day.slots(), "slot")
        + " of "
        + Wording.counted(day.slotMinutes(), "minute");
  }
}
