package offpeak.model;

import java.time.LocalDate;
import java.util.List;

/**
 * What a method delivers on dates that it has not seen. Each date is played under a schedule that
 * was planned without it. {@link Verdict} puts it in words.
 *
 * @param aim the figure that was planned for: relief, that of the target cells, or profit
 * @param detail that of the schedule which is returned, and which is planned on all dates
 * @param moreDatesHelp whether the detail that was asked for does so much better on its own dates
 *     than on others that more dates may raise the result
 * @param schedule the method's own trial
 * @param rules the off-peak rule and the load rule, tried in the same way on the same days
 */
public record Backtest(
    Figure aim, Detail detail, boolean moreDatesHelp, Trial schedule, List<Rule> rules) {
  public Backtest {
    rules = List.copyOf(rules);
  }

  /**
   * One method on all unseen dates.
   *
   * @param expected the mean of the aim, with the 90% range of that mean
   * @param report every figure, over the simulated days of all dates. Relief and the aim have the
   *     range that holds them on 9 new days in 10. That is wider than the range of the days played,
   *     since few dates tell the mean and the spread only roughly.
   */
  public record Trial(Estimate expected, Report report, List<OnDate> dates) {
    public Trial {
      dates = List.copyOf(dates);
    }

    public Spread relief() {
      return figure(Figure.RELIEF, report);
    }
  }

  /** The simulated days of one date, without and with discounts. */
  public record OnDate(LocalDate date, Report report) {
    public Spread relief() {
      return figure(Figure.RELIEF, report);
    }
  }

  /**
   * A rule of common practice.
   *
   * @param lead the method's aim less the rule's, on the mean date
   */
  public record Rule(Method method, Trial trial, Estimate lead) {}

  /** A mean over dates, with its 90% range. */
  public record Estimate(double mean, double low, double high) {
    /** Whether the dates cannot tell it from 0. */
    public boolean withinChance() {
      return low <= 0 && high >= 0;
    }
  }

  /** The figure that some settings plan for. */
  public static Figure aimOf(Settings settings) {
    if (settings.aim() == Aim.PROFIT) {
      return Figure.PROFIT;
    }
    return settings.targetCells().isEmpty() ? Figure.RELIEF : Figure.TARGET_RELIEF;
  }

  /** The aim in one of this backtest's reports. */
  public Spread aimIn(Report report) {
    return figure(aim, report);
  }

  private static Spread figure(Figure figure, Report report) {
    Spread spread = figure.with(report);
    if (spread == null) {
      throw new BadInputException("backtest: " + figure.key() + " is missing");
    }
    return spread;
  }

  /** The rule that does better by the aim. */
  public Rule betterRule() {
    return rules.stream().reduce((a, b) -> b.lead.mean < a.lead.mean ? b : a).orElseThrow();
  }
}
