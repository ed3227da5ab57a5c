package offpeak.simulation;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Simulated;
import offpeak.model.Spread;
import offpeak.work.Work;

/** What happened on each simulated day. Threads may note different days at once. */
public final class DayLog {
  private final Records records;
  private final ServiceLog without;
  private final ServiceLog with;
  private final double[] spend;
  private final double[] spendShare;
  private final double[] movedInTime;
  private final double[] movedToAnotherCell;

  DayLog(Records records, int days) {
    this.records = records;
    Network network = records.places().network();
    Strain[] realtime = Strain.byCell(network, true);
    Strain[] elastic = Strain.byCell(network, false);
    without = new ServiceLog(records.places(), realtime, elastic, days);
    with = new ServiceLog(records.places(), realtime, elastic, days);
    spend = new double[days];
    spendShare = new double[days];
    movedInTime = new double[days];
    movedToAnotherCell = new double[days];
  }

  void note(int day, RecordedDay record, Tally tally, double[] discounts) {
    without.note(day, tally.without, record.background());
    with.note(day, tally.with, record.background());
    spend[day] = Places.spend(tally.with, discounts);
    spendShare[day] = spend[day] == 0 ? 0 : spend[day] / record.revenue();
    movedInTime[day] = (double) tally.movedInTime;
    movedToAnotherCell[day] = (double) tally.movedToAnotherCell;
  }

  public int[] allDays() {
    return IntStream.range(0, spend.length).toArray();
  }

  /** The days that played the record at a position. */
  public int[] daysOf(int record) {
    int step = records.days().size();
    return IntStream.iterate(record, day -> day < spend.length, day -> day + step).toArray();
  }

  /** The relief of each of some days. */
  public double[] relief(int[] days, double overloadPenalty) {
    return Arrays.stream(days)
        .mapToDouble(
            day -> gain(day) + overloadPenalty * (without.overload(day) - with.overload(day)))
        .toArray();
  }

  /** The figures over some of the days. */
  public Report report(int[] days) {
    return new Report(
        days.length,
        records.places().network().behaviour(),
        without.service(days),
        with.service(days),
        spread(days, this::gain),
        spread(days, day -> spend[day]),
        spread(days, day -> spendShare[day]),
        spread(days, day -> movedInTime[day]),
        spread(days, day -> movedToAnotherCell[day]));
  }

  Simulated simulated(Work work) {
    return new Simulated(report(allDays()), without.nodeLoads(work), with.nodeLoads(work));
  }

  private double gain(int day) {
    return with.objective(day) - without.objective(day);
  }

  static Spread spread(int[] days, IntToDoubleFunction figure) {
    return Spread.of(Arrays.stream(days).mapToDouble(figure).toArray());
  }
}
