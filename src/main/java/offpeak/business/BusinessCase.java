package offpeak.business;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import offpeak.business.Sensitivity.Point;
import offpeak.business.Trials.Daily;
import offpeak.business.Trials.Played;
import offpeak.business.Trials.Rival;
import offpeak.model.Backtest;
import offpeak.model.Backtest.Estimate;
import offpeak.model.Economics;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.solver.backtest.Sampled;
import offpeak.tariff.TariffWords;

/**
 * The figures on which to decide for or against a schedule. They come from the backtest where there
 * is one. {@link Recommendation} draws the conclusion, and {@link CaseFile} writes it all.
 */
public final class BusinessCase {
  private static final double DAYS_A_YEAR = 365;

  private final String name;
  private final Result result;
  private final TariffWords tariff;
  private final Trials trials;
  private final Upgrades upgrades;
  private final Year year;
  private final List<Sensitivity> sensitivities;

  /**
   * Does no simulating.
   *
   * @param tariff the result's, on the network whose economics and assumptions count
   */
  public BusinessCase(String name, Result result, TariffWords tariff, Trials trials) {
    this.name = name;
    this.result = result;
    this.tariff = tariff;
    this.trials = trials;
    upgrades = Upgrades.of(network(), simulated(result));
    year = yearOf(day(), upgrades.yearsDeferred());
    sensitivities =
        trials.varied().isEmpty()
            ? List.of()
            : Stream.of(Factor.values()).map(this::sensitivity).toList();
  }

  static Simulated simulated(Result result) {
    Simulated simulated = result.simulated();
    if (simulated == null) {
      throw new IllegalArgumentException("a business case needs simulated days");
    }
    return simulated;
  }

  public String name() {
    return name;
  }

  public Result result() {
    return result;
  }

  public Settings settings() {
    return result.settings();
  }

  public TariffWords tariff() {
    return tariff;
  }

  public Network network() {
    return tariff.tariff().network();
  }

  public Economics economics() {
    return network().economics();
  }

  public Upgrades upgrades() {
    return upgrades;
  }

  /** The figures of a day: on unseen dates, if there was a backtest. */
  public Report report() {
    Backtest backtest = result.backtest();
    return backtest == null ? simulated(result).report() : backtest.schedule().report();
  }

  public Daily day() {
    return Daily.of(report(), settings());
  }

  /** The days of a year that fall on the schedule's weekdays. */
  public long daysAYear() {
    return Math.round(DAYS_A_YEAR * settings().weekdays().days().size() / 7);
  }

  public Year year() {
    return year;
  }

  /** None for a schedule without discounts. */
  public List<Sensitivity> sensitivities() {
    return sensitivities;
  }

  /** The rules at the same budget, but for one that made this schedule. */
  public List<Rival> rules() {
    Backtest backtest = result.backtest();
    Stream<Rival> rules =
        backtest == null
            ? trials.rules().stream()
            : backtest.rules().stream()
                .map(rule -> new Rival(rule.method(), Daily.of(rule.trial().report(), settings())));
    return rules.filter(rule -> rule.method() != settings().method()).toList();
  }

  /** A figure of the year, from its least to its most over the {@link #plausibleYears}. */
  public Estimate range(ToDoubleFunction<Year> figure) {
    DoubleSummaryStatistics all = plausibleYears().stream().mapToDouble(figure).summaryStatistics();
    return new Estimate(figure.applyAsDouble(year), all.getMin(), all.getMax());
  }

  /**
   * The year as expected, with each factor lower and higher, and at both ends of what the dates
   * allow. The range of single days has no place here: over a year it evens out.
   */
  public List<Year> plausibleYears() {
    List<Year> years = new ArrayList<>(List.of(year));
    sensitivities.forEach(one -> one.lowerAndHigher().forEach(point -> years.add(point.year())));
    Backtest backtest = result.backtest();
    if (backtest != null && result.schedule().size() > 0) {
      Estimate relief = overDates(backtest, Daily::relief);
      Estimate spend = overDates(backtest, Daily::spend);
      Estimate added = overDates(backtest, Daily::newRevenue);
      // Busy loads are known only on the planned dates, so they shrink here as the relief does.
      double planned = Daily.of(simulated(result).report(), settings()).relief();
      double kept = planned > 0 ? Math.max(0, Math.min(1, relief.low() / planned)) : 1;
      double deferred = year.yearsDeferred();
      years.add(
          yearOf(
              new Daily(relief.low(), spend.high(), Math.max(0, added.low()), 0),
              Math.min(deferred, kept * deferred)));
      years.add(
          yearOf(new Daily(relief.high(), Math.max(0, spend.low()), added.high(), 0), deferred));
    }
    return years;
  }

  private Estimate overDates(Backtest backtest, ToDoubleFunction<Daily> figure) {
    return Sampled.of(
            backtest.schedule().dates().stream()
                .map(date -> Daily.of(date.report(), settings()))
                .mapToDouble(figure)
                .toArray())
        .estimate();
  }

  private Year yearOf(Daily day, double yearsDeferred) {
    double days = (double) daysAYear();
    return new Year(
        days * day.spend(), days * day.newRevenue(), days * day.relief(), yearsDeferred);
  }

  private Year yearOf(Played played) {
    return yearOf(
        played.day(), Upgrades.of(network(), trials.busyWithout(), played.busy()).yearsDeferred());
  }

  private Sensitivity sensitivity(Factor factor) {
    Year assumed = yearOf(trials.assumed());
    List<Point> points = new ArrayList<>();
    points.add(new Point(factor.assumed(network().behaviour()), year));
    for (Trials.Varied varied : trials.varied()) {
      if (varied.factor() == factor) {
        Year other = yearOf(varied.played());
        points.add(
            new Point(
                varied.value(),
                new Year(
                    carried(Year::spend, assumed, other),
                    carried(Year::newRevenue, assumed, other),
                    carried(Year::relief, assumed, other),
                    carried(Year::yearsDeferred, assumed, other))));
      }
    }
    points.sort(Comparator.comparingDouble(Point::value));
    return new Sensitivity(factor, network().behaviour(), List.copyOf(points));
  }

  /**
   * Trials play the planned dates, which flatter a schedule. So only their change is carried over
   * to the expected figure: in proportion where that has a meaning, and else as a difference.
   */
  private double carried(ToDoubleFunction<Year> figure, Year assumed, Year other) {
    double expected = figure.applyAsDouble(year);
    double before = figure.applyAsDouble(assumed);
    double after = figure.applyAsDouble(other);
    boolean alike = before > 0 && expected > 0 && expected < 2 * before && after >= 0;
    return alike ? expected * after / before : expected + after - before;
  }
}
