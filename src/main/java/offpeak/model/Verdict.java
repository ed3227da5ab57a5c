package offpeak.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import offpeak.model.Backtest.Estimate;
import offpeak.model.Backtest.Rule;

/** A {@link Backtest} in whole sentences, for the command line and the pages alike. */
public record Verdict(Backtest backtest, Settings settings) {
  /** What to say of a schedule that was planned and judged on one day. */
  public static final String ONE_DAY =
      "These figures are for the one day that the schedule was planned on. On other days they will"
          + " be lower, and the schedule may cost more.";

  /** Spend on unseen dates may pass the budget by this share before it is worth a warning. */
  private static final double BUDGET_SLACK = 0.02;

  /** A lead that would need more dates than this to show is too small to wait for. */
  private static final int MOST_DATES_WORTH_WAITING = 90;

  /** All that there is to say, the most important first. */
  public List<String> sentences() {
    List<String> all = new ArrayList<>(List.of(expectation()));
    doubt().ifPresent(all::add);
    coarser().ifPresent(all::add);
    rivals().forEach(rule -> all.add(against(rule)));
    overspend().ifPresent(all::add);
    all.add(moreDates());
    return all;
  }

  /** What an approver must be told. */
  public List<String> warnings() {
    List<String> all = new ArrayList<>();
    doubt().ifPresent(all::add);
    rivals().stream().filter(rule -> rule.lead().high() < 0).map(this::against).forEach(all::add);
    overspend().ifPresent(all::add);
    return all;
  }

  /** What to expect on a new day. */
  public String expectation() {
    Spread aim = backtest.aimIn(backtest.schedule().report());
    String what = backtest.aim() == Figure.PROFIT ? "profit" : "relief";
    if (backtest.detail() == Detail.NONE) {
      return "Expect no %s: the schedule has no discounts.".formatted(what);
    }
    return "On a new day, expect a %s of %s%s: between %s and %s on 9 days in 10."
        .formatted(
            what,
            number(aim.mean()),
            backtest.aim() == Figure.TARGET_RELIEF ? " in the target cells" : "",
            number(aim.p05()),
            number(aim.p95()));
  }

  /** Present if the dates do not show that the discounts help at all. */
  public Optional<String> doubt() {
    Estimate expected = backtest.schedule().expected();
    if (backtest.detail() == Detail.NONE || expected.low() > 0) {
      return Optional.empty();
    }
    boolean profit = backtest.aim() == Figure.PROFIT;
    return Optional.of(
        expected.high() < 0
            ? "On dates that they were not planned on, the discounts %s."
                .formatted(profit ? "lost money" : "did harm")
            : "These %d dates cannot tell whether the discounts %s at all."
                .formatted(dates(), profit ? "pay" : "help"));
  }

  /** Present if {@code robust} gave less detail than it was asked for. */
  public Optional<String> coarser() {
    Detail asked = Detail.askedBy(settings);
    if (settings.method() != Method.ROBUST || backtest.detail() == asked) {
      return Optional.empty();
    }
    return Optional.of(
        backtest.detail() == Detail.NONE
            ? "No schedule within these settings was worthwhile on dates that it was not planned on."
            : "The records do not support %s, so the schedule is %s."
                .formatted(asked.inWords(), backtest.detail().inWords()));
  }

  /** The rules, but for one that is the method itself. */
  public List<Rule> rivals() {
    return backtest.rules().stream().filter(rule -> rule.method() != settings.method()).toList();
  }

  /** Whether the method beats a rule by more than chance. */
  public String against(Rule rule) {
    Estimate lead = rule.lead();
    String name = rule.method() == Method.OFF_PEAK ? "the off-peak rule" : "the load rule";
    boolean becameIt = backtest.detail() == Detail.askedBy(settings.withMethod(rule.method()));
    if (becameIt && lead.withinChance()) {
      return "It has no lead over %s.".formatted(name);
    }
    if (lead.low() == 0 && lead.high() == 0) {
      return "It did the same as %s.".formatted(name);
    }
    return "It %s %s by %s%s a day, which is %s chance."
        .formatted(
            lead.mean() < 0 ? "trails" : "leads",
            name,
            number(Math.abs(lead.mean())),
            backtest.aim() == Figure.PROFIT ? " in profit" : " in relief",
            lead.withinChance() ? "within" : "more than");
  }

  /** Present if the schedules cost more than the budget on dates that they had not seen. */
  public Optional<String> overspend() {
    double over = backtest.schedule().report().spend().mean() / settings.budget().value() - 1;
    return settings.budget().kind() == Budget.Kind.AMOUNT && over > BUDGET_SLACK
        ? Optional.of(
            "On unseen dates it cost %s%% more than the budget.".formatted(number(100 * over)))
        : Optional.empty();
  }

  /** Whether to import more dates. */
  public String moreDates() {
    if (dates() == 2) {
      return "More dates would help: with two, each schedule of the backtest is planned on only one, so it may promise far too little.";
    }
    if (backtest.moreDatesHelp()) {
      return "More dates may help: %s does clearly better on the dates that it was planned on than on others."
          .formatted(Detail.askedBy(settings).inWords());
    }
    Estimate open = backtest.schedule().expected();
    if (!open.withinChance()) {
      open = backtest.betterRule().lead();
    }
    // A range narrows with the root of the number of dates.
    double needed = dates() * Math.pow((open.high() - open.mean()) / open.mean(), 2);
    return open.withinChance() && open.mean() > 0 && needed <= MOST_DATES_WORTH_WAITING
        ? "More dates would help to tell this from chance."
        : "More dates of the same kind are unlikely to change much.";
  }

  private int dates() {
    return backtest.schedule().dates().size();
  }

  private static String number(double value) {
    double size = Math.abs(value);
    int decimals = size >= 100 || size == 0 ? 0 : size >= 1 ? 1 : 2;
    return String.format(Locale.ROOT, "%,." + decimals + "f", value + 0.0);
  }
}
