package offpeak.simulation;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.Figure;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.model.Spread;
import offpeak.work.Work;

/** What happened on each simulated day. Threads may note different days at once. */
public final class DayLog {
  private final Records records;
  private final Settings settings;
  private final ServiceLog without;
  private final ServiceLog with;
  private final double[] spend;
  private final double[] spendShare;
  private final double[] movedInTime;
  private final double[] movedToAnotherCell;
  private final double[] idleSpend;
  private final Growth.Added[] added;

  DayLog(Records records, int days, Settings settings) {
    this.records = records;
    this.settings = settings;
    Network network = records.places().network();
    Strain[] realtime = Strain.byCell(network, true);
    Strain[] elastic = Strain.byCell(network, false);
    boolean[] targeted = settings.targeted(network);
    without = new ServiceLog(records.places(), realtime, elastic, targeted, days);
    with = new ServiceLog(records.places(), realtime, elastic, targeted, days);
    spend = new double[days];
    spendShare = new double[days];
    movedInTime = new double[days];
    movedToAnotherCell = new double[days];
    idleSpend = new double[days];
    added = new Growth.Added[days];
  }

  /** Notes what the recorded people do, while the tally holds no new request. */
  void noteMoves(int day, Tally tally, double[] discounts) {
    movedInTime[day] = (double) Arrays.stream(tally.movedIn).sum();
    movedToAnotherCell[day] = (double) tally.movedToAnotherCell;
    idleSpend[day] =
        Math.max(0, Places.spend(tally.with, discounts) - Places.spend(tally.movedIn, discounts));
  }

  /** Notes the rest, once the tally holds the new requests too. */
  void noteLoads(int day, RecordedDay record, Tally tally, Growth.Added news, double[] discounts) {
    without.note(day, tally.without, record.background(), 0);
    // More traffic alone is no relief: a new request counts only what it lacks of full service.
    with.note(day, tally.with, record.background(), news.weight());
    added[day] = news;
    spend[day] = Places.spend(tally.with, discounts);
    spendShare[day] = spend[day] == 0 ? 0 : spend[day] / record.revenue();
  }

  public int[] allDays() {
    return IntStream.range(0, spend.length).toArray();
  }

  /** The days that played the record at a position. */
  public int[] daysOf(int record) {
    int step = records.days().size();
    return IntStream.iterate(record, day -> day < spend.length, day -> day + step).toArray();
  }

  /** Each of some days' value of a figure that a search can aim at. */
  public double[] values(Figure aim, int[] days) {
    double penalty = settings.overloadPenalty();
    IntToDoubleFunction value =
        switch (aim) {
          case RELIEF -> day -> relief(day, penalty);
          case TARGET_RELIEF ->
              day -> without.targetCost(day, penalty) - with.targetCost(day, penalty);
          case PROFIT -> {
            double worth = records.places().network().economics().requireSatisfactionValue();
            yield day -> worth * relief(day, penalty) - netCost(day);
          }
          default -> throw new IllegalArgumentException(aim + " is no aim");
        };
    return Arrays.stream(days).mapToDouble(value).toArray();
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
        spread(days, day -> movedToAnotherCell[day]),
        further(days));
  }

  private Map<Figure, Spread> further(int[] days) {
    Map<Figure, Spread> figures = new EnumMap<>(Figure.class);
    figures.put(Figure.RELIEF, Spread.of(values(Figure.RELIEF, days)));
    figures.put(Figure.NEW_REQUESTS, spread(days, day -> (double) added[day].requests()));
    figures.put(Figure.NEW_REVENUE, spread(days, day -> added[day].revenue()));
    figures.put(Figure.NET_COST, spread(days, this::netCost));
    figures.put(Figure.IDLE_SPEND, spread(days, day -> idleSpend[day]));
    if (records.places().network().economics().satisfactionValue() != null) {
      figures.put(Figure.PROFIT, Spread.of(values(Figure.PROFIT, days)));
    }
    if (!settings.targetCells().isEmpty()) {
      figures.put(Figure.TARGET_RELIEF, Spread.of(values(Figure.TARGET_RELIEF, days)));
    }
    return figures;
  }

  Simulated simulated(Work work) {
    return new Simulated(report(allDays()), without.nodeLoads(work), with.nodeLoads(work));
  }

  private double relief(int day, double overloadPenalty) {
    return gain(day) + overloadPenalty * (without.overload(day) - with.overload(day));
  }

  private double netCost(int day) {
    return spend[day] - added[day].revenue();
  }

  private double gain(int day) {
    return with.objective(day) - without.objective(day);
  }

  static Spread spread(int[] days, IntToDoubleFunction figure) {
    return Spread.of(Arrays.stream(days).mapToDouble(figure).toArray());
  }
}
