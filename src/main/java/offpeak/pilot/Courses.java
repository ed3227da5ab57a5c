package offpeak.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.pilot.Measurement.InCell;
import offpeak.pilot.Measurement.InSlot;
import offpeak.pilot.Measurement.OnDate;
import offpeak.pilot.Measurement.Outcome;

/** The treated cells against what the controls imply: by slot, by date and by cell. */
final class Courses {
  private final Periods periods;
  private final Groups groups;
  private final boolean[] discounted;
  private final Network network;

  Courses(Periods periods, Groups groups, boolean[] discounted) {
    this.periods = periods;
    this.groups = groups;
    this.discounted = discounted;
    this.network = periods.panel.network;
  }

  List<InSlot> bySlot(IntToDoubleFunction promised) {
    double[] before = sums(groups.treated, periods::reference);
    double[] controls = sums(groups.control, periods::reference);
    double scale = Arrays.stream(before).sum() / Math.max(1, Arrays.stream(controls).sum());
    double[] seen = sums(groups.treated, periods::seen);
    double[] predicted = sums(groups.treated, promised);
    double[] factors = Trend.ratios(controls, sums(groups.control, periods::seen));
    double[] drawn = Trend.ratios(controls, sums(groups.control, promised));
    return IntStream.range(0, network.slots())
        .mapToObj(
            slot ->
                new InSlot(
                    before[slot],
                    scale * controls[slot],
                    seen[slot],
                    before[slot] * factors[slot],
                    predicted[slot] * factors[slot] / Math.max(drawn[slot], Double.MIN_NORMAL)))
        .toList();
  }

  private double[] sums(int[] cells, IntToDoubleFunction load) {
    double[] sums = new double[network.slots()];
    for (int cell : cells) {
      Arrays.setAll(sums, slot -> sums[slot] + load.applyAsDouble(network.node(cell, slot)));
    }
    return sums;
  }

  List<OnDate> byDate() {
    return Stream.concat(
            Arrays.stream(periods.earlier).mapToObj(day -> on(day, false)),
            Arrays.stream(periods.later).mapToObj(day -> on(day, true)))
        .toList();
  }

  private OnDate on(int day, boolean during) {
    Panel panel = periods.panel;
    double[] usual = new double[network.slots()];
    double[] found = new double[network.slots()];
    for (int cell : groups.control) {
      double[] reference = periods.referenceOn(day, cell);
      for (int slot = 0; slot < reference.length; slot++) {
        usual[slot] += reference[slot];
        found[slot] += panel.users(day, network.node(cell, slot));
      }
    }
    double[] factors = Trend.ratios(usual, found);
    double seen = 0;
    double implied = 0;
    double seenAllDay = 0;
    double impliedAllDay = 0;
    for (int cell : groups.treated) {
      double[] reference = periods.referenceOn(day, cell);
      for (int slot = 0; slot < reference.length; slot++) {
        int node = network.node(cell, slot);
        seenAllDay += panel.users(day, node);
        impliedAllDay += reference[slot] * factors[slot];
        if (discounted[node]) {
          seen += panel.users(day, node);
          implied += reference[slot] * factors[slot];
        }
      }
    }
    return new OnDate(panel.date(day), during, seen, implied, seenAllDay, impliedAllDay);
  }

  List<InCell> byCell(IntToDoubleFunction promised) {
    Effect busy = new Effect(Scope.BUSY_HOUR, periods, groups, discounted);
    Effect cheap = new Effect(Scope.DISCOUNTED, periods, groups, discounted);
    List<InCell> cells = new ArrayList<>();
    for (int at = 0; at < groups.treated.length; at++) {
      Cell cell = network.cells().get(groups.treated[at]);
      cells.add(
          new InCell(
              cell.id(),
              cell.capacity(),
              outcome(busy, at, promised),
              outcome(cheap, at, promised)));
    }
    return cells;
  }

  private Outcome outcome(Effect effect, int at, IntToDoubleFunction promised) {
    Portion portion = effect.portions().get(at);
    double before = portion.sum(periods::reference);
    double implied = effect.implied(portion);
    double change = before > 0 ? portion.sum(promised) / before : 1;
    return new Outcome(implied, implied * change, effect.seen(portion));
  }
}
