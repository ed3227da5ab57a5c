package offpeak.server.study;

import offpeak.model.BadInputException;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.server.web.Figures;

/** Lays out a schedule for another network, matching cells and classes by id. */
final class ScheduleTransfer {
  private ScheduleTransfer() {}

  /** Each discount keeps its amount of money. Cells and classes without one need not be there. */
  static Schedule between(Network from, Network to, Schedule schedule) {
    requireSame("a day of", slots(from.day()), slots(to.day()));
    requireSame("prices in", from.currency(), to.currency());
    double[][] discounts = new double[to.classes()][to.nodes()];
    for (int klass = 0; klass < from.classes(); klass++) {
      for (int node = 0; node < from.nodes(); node++) {
        double discount = schedule.discount(klass, node);
        if (discount > 0) {
          int cell =
              present(to.cellIndex().find(from.cellOf(node).id()), "cell", from.cellOf(node).id());
          discounts[partner(from, to, klass)][to.node(cell, from.slotOf(node))] = discount;
        }
      }
    }
    return new Schedule(discounts);
  }

  private static int partner(Network from, Network to, int klass) {
    String application = from.applicationOf(klass).id();
    String contract = from.contractOf(klass).id();
    int partner =
        to.klass(
            present(to.applicationIndex().find(application), "application", application),
            present(to.contractIndex().find(contract), "contract", contract));
    if (to.listPrice(partner) == 0) {
      throw new BadInputException(
          "it has no list price for application \"%s\", which the schedule discounts"
              .formatted(application));
    }
    return partner;
  }

  private static int present(int position, String kind, String id) {
    if (position < 0) {
      throw new BadInputException(
          "it has no %s \"%s\", which the schedule discounts".formatted(kind, id));
    }
    return position;
  }

  private static void requireSame(String what, String made, String tried) {
    if (!made.equals(tried)) {
      throw new BadInputException(
          "it has %s %s, but the schedule is for %s".formatted(what, tried, made));
    }
  }

  private static String slots(Day day) {
    return Figures.counted(day.slots(), "slot")
        + " of "
        + Figures.counted(day.slotMinutes(), "minute");
  }
}
