package offpeak.model;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Whether a schedule pays, in whole sentences, for the command line and the pages alike.
 *
 * @param report the backtest's if there is one, since the planned dates flatter a schedule
 */
public record Payoff(Report report, Settings settings, Network network) {
  private static final String UNIT = "one standard user fully served for one slot";

  /** What there is to say of a run, which may have no report. */
  public static List<String> of(
      boolean hasDiscounts, @Nullable Report report, Settings settings, Network network) {
    if (!hasDiscounts) {
      boolean valued = network.economics().satisfactionValue() != null;
      return settings.aim() == Aim.PROFIT && valued ? List.of(whyNoDiscount(network)) : List.of();
    }
    return report == null ? List.of() : new Payoff(report, settings, network).sentences();
  }

  /** Why a run that aims at profit gave no discount. */
  public static String whyNoDiscount(Network network) {
    double value = network.economics().requireSatisfactionValue();
    return ("No discount within these settings pays. With relief worth %s for %s, each discount that was tried costs more"
            + " than it brings, since it is also paid to the requests that were there anyway%s."
            + " Aim at relief to see the value at which discounts would break even.")
        .formatted(
            Parameter.SATISFACTION_VALUE.show(value, network.currency()),
            UNIT,
            network.behaviour().elasticity() == 0 ? ", and it brings no new requests" : "");
  }

  /** The verdict, and then what the money buys; nothing if nothing is spent. */
  public List<String> sentences() {
    List<String> all = new ArrayList<>();
    if (report.spend().mean() == 0) {
      return all;
    }
    all.add(verdict());
    Spread added = Figure.NEW_REVENUE.with(report);
    if (added != null && added.mean() > 0) {
      all.add(
          "New requests bring %s a day, against a spend of %s."
              .formatted(money(added.mean()), money(report.spend().mean())));
    }
    Double perUser = report.costPerUserRelieved();
    if (perUser != null && perUser > 0) {
      all.add("Each user taken off overload for one slot costs %s.".formatted(money(perUser)));
    }
    Spread idle = Figure.IDLE_SPEND.with(report);
    if (idle != null) {
      all.add(
          "Of the spend, %d%% goes to requests that would have been there anyway."
              .formatted(Math.round(100 * idle.mean() / report.spend().mean())));
    }
    return all;
  }

  /** Whether the discounts pay; without a value of relief, the value from which they would. */
  public String verdict() {
    Double value = network.economics().satisfactionValue();
    double relief = report.relief(settings.overloadPenalty());
    double netCost = report.netCost().mean();
    Double breakEven = report.netCostPer(relief);
    String threshold;
    if (breakEven != null && breakEven > 0) {
      threshold = "They break even if %s is worth %s.".formatted(UNIT, money(breakEven));
    } else if (netCost < 0) {
      threshold =
          "New revenue alone pays for them" + (relief < 0 ? ", but service gets worse." : ".");
    } else {
      threshold =
          relief > 0 ? "They cost nothing." : "They bring no relief, so no value makes them pay.";
    }
    if (value == null) {
      return threshold
          .replaceFirst("^They", "The discounts")
          .replace("for them", "for the discounts");
    }
    double profit = value * relief - netCost;
    return "With relief valued at %s, the discounts %s %s a day on average. %s"
        .formatted(money(value), profit < 0 ? "lose" : "earn", money(Math.abs(profit)), threshold);
  }

  /** A value of relief may be far under a cent. */
  private String money(double amount) {
    String digits =
        amount < 1
            ? BigDecimal.valueOf(amount).round(new MathContext(2)).toPlainString()
            : String.format(Locale.ROOT, amount < 1000 ? "%.2f" : "%,.0f", amount);
    return digits + " " + network.currency();
  }
}
