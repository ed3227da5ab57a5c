package offpeak.business;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Economics;
import org.jspecify.annotations.Nullable;

/**
 * The coming year under a schedule. Relief and deferred upgrades are two views of one benefit, so
 * each is set against the net cost alone, and they are never added.
 *
 * @param yearsDeferred see {@link Upgrades#yearsDeferred}
 */
public record Year(double spend, double newRevenue, double relief, double yearsDeferred) {
  public double netCost() {
    return spend - newRevenue;
  }

  /** The value of relief less the net cost; null while that value is unknown. */
  public @Nullable Double byRelief(Economics economics) {
    Double value = economics.satisfactionValue();
    return value == null ? null : value * relief - netCost();
  }

  /** The saving on upgrades less the net cost; null while their cost is unknown. */
  public @Nullable Double byUpgrades(Economics economics) {
    Double cost = economics.upgradeCost();
    return cost == null ? null : cost * yearsDeferred - netCost();
  }

  /** What is left by each view that has its amount; without any, by new revenue alone. */
  List<Double> balances(Economics economics) {
    List<Double> known = new ArrayList<>();
    Double byRelief = byRelief(economics);
    Double byUpgrades = byUpgrades(economics);
    if (byRelief != null) {
      known.add(byRelief);
    }
    if (byUpgrades != null) {
      known.add(byUpgrades);
    }
    return known.isEmpty() ? List.of(-netCost()) : known;
  }

  /** The least of those. The schedule pays if it is above 0. */
  double margin(Economics economics) {
    return balances(economics).stream().min(Double::compare).orElseThrow();
  }

  /** The value of relief from which it pays; null without relief. */
  public @Nullable Double breakEvenValue() {
    return netCostPer(relief);
  }

  /** The yearly cost of an upgraded cell from which it pays; null unless upgrades are deferred. */
  public @Nullable Double breakEvenUpgradeCost() {
    return netCostPer(yearsDeferred);
  }

  private @Nullable Double netCostPer(double benefit) {
    return benefit > 1e-9 ? netCost() / benefit : null;
  }
}
