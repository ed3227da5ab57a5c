package offpeak.business;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Backtest;
import offpeak.model.Economics;
import offpeak.model.Keyword;
import offpeak.model.Origin;
import offpeak.model.Origins;
import offpeak.model.Parameter;
import org.jspecify.annotations.Nullable;

/**
 * What to do about a schedule.
 *
 * @param sentence the decision and its main ground
 * @param reasons what must be read with it
 */
public record Recommendation(Decision decision, String sentence, List<String> reasons) {
  /** The kinds of advice. */
  public enum Decision implements Keyword {
    /** It pays by every view that has an amount, in every plausible year. */
    GO,
    /** It pays as expected, but not in every plausible year, or was not tried on unseen dates. */
    PILOT,
    /** An amount is missing, or the two views disagree. */
    UNDECIDED,
    STOP
  }

  public static Recommendation of(BusinessCase of) {
    Recommendation advice = decide(of);
    List<String> reasons = new ArrayList<>(advice.reasons);
    if (of.year().spend() > 0 && of.network().origin(Origins.LIST_PRICE) == Origin.GUESSED) {
      reasons.add("The list price is a guess, and all costs rise and fall with it.");
    }
    return new Recommendation(advice.decision, advice.sentence, List.copyOf(reasons));
  }

  private static Recommendation decide(BusinessCase of) {
    Year year = of.year();
    Economics economics = of.economics();
    if (of.result().schedule().size() == 0 || year.spend() == 0) {
      return new Recommendation(
          Decision.STOP,
          "Do not do this: the run found no discount that is worth giving.",
          List.of(of.upgrades().summary()));
    }
    if (year.relief() <= 0 && year.netCost() >= 0) {
      return new Recommendation(
          Decision.STOP,
          "Do not do this: the discounts cost %s a year and bring no relief."
              .formatted(money(of, year.netCost())),
          List.of());
    }
    if (year.margin(economics) > 0) {
      return paying(of);
    }
    if (economics.satisfactionValue() == null && economics.upgradeCost() == null) {
      return new Recommendation(
          Decision.UNDECIDED,
          "It cannot be told yet whether this pays: the discounts cost %s a year, and nobody has said what relief is worth or what an upgrade costs."
              .formatted(money(of, year.netCost())),
          breakEven(of));
    }
    if (year.balances(economics).stream().anyMatch(balance -> balance > 0)) {
      return new Recommendation(
          Decision.UNDECIDED,
          "It depends on what you count: the discounts %s.".formatted(balances(of)),
          breakEven(of));
    }
    List<String> reasons = new ArrayList<>(breakEven(of));
    if (economics.satisfactionValue() == null) {
      reasons.add("Better service is not counted, since nobody has said what relief is worth.");
    }
    return new Recommendation(
        Decision.STOP, "Do not do this: the discounts %s.".formatted(balances(of)), reasons);
  }

  private static Recommendation paying(BusinessCase of) {
    Economics economics = of.economics();
    if (of.year().relief() <= 0 && economics.satisfactionValue() == null) {
      return new Recommendation(
          Decision.UNDECIDED,
          "It depends on what you count: the discounts %s, but service gets worse."
              .formatted(balances(of)),
          List.of());
    }
    List<String> doubts = new ArrayList<>();
    Backtest backtest = of.result().backtest();
    if (backtest == null) {
      doubts.add("They were not tried on dates that the plan had not seen.");
    }
    double worst = of.range(year -> year.margin(economics)).low();
    if (worst <= 0) {
      doubts.add("At the low end of the ranges they lose %s a year.".formatted(money(of, -worst)));
    }
    if (of.network().origin(Parameter.PARTICIPATION.key()) == Origin.GUESSED) {
      doubts.add("How many people heed a discount is still a guess, which a pilot measures.");
    }
    return doubts.isEmpty()
        ? new Recommendation(
            Decision.GO,
            "Go ahead: the discounts %s.".formatted(balances(of)),
            List.of("They still pay at the low end of the ranges."))
        : new Recommendation(
            Decision.PILOT,
            "Try it in a pilot first: as assumed, the discounts %s.".formatted(balances(of)),
            doubts);
  }

  /** Such as {@code earn 5,000 EUR a year after counting the value of relief}. */
  private static String balances(BusinessCase of) {
    List<String> parts = new ArrayList<>();
    Double byRelief = of.year().byRelief(of.economics());
    Double byUpgrades = of.year().byUpgrades(of.economics());
    if (byRelief != null) {
      parts.add(balance(of, byRelief) + " after counting the value of relief");
    }
    if (byUpgrades != null) {
      parts.add(balance(of, byUpgrades) + " after counting the upgrades that they defer");
    }
    return parts.isEmpty()
        ? balance(of, -of.year().netCost()) + " by new revenue alone"
        : String.join(", or ", parts);
  }

  private static String balance(BusinessCase of, double amount) {
    return (amount > 0 ? "earn " : "lose ") + money(of, Math.abs(amount)) + " a year";
  }

  private static List<String> breakEven(BusinessCase of) {
    List<String> ways = new ArrayList<>();
    addWay(ways, of, of.year().breakEvenValue(), "serving one user fully for one slot is worth");
    addWay(ways, of, of.year().breakEvenUpgradeCost(), "a year of an upgraded cell costs");
    return ways.isEmpty()
        ? List.of()
        : List.of("They break even " + String.join(", or ", ways) + ".");
  }

  private static void addWay(
      List<String> ways, BusinessCase of, @Nullable Double amount, String what) {
    if (amount != null && amount > 0) {
      ways.add("if " + what + " " + money(of, amount));
    }
  }

  private static String money(BusinessCase of, double amount) {
    return Amounts.money(amount, of.network().currency());
  }
}
