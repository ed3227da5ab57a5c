package offpeak.solver.search;

import offpeak.model.Aim;
import offpeak.model.Network;

/**
 * What a search counts as value: relief alone, or profit.
 *
 * @param perRelief the value of one unit of relief
 * @param perMoney the value of one unit of money that is earned, or not spent
 */
record Yardstick(double perRelief, double perMoney) {
  static Yardstick of(Aim aim, Network network) {
    return aim == Aim.PROFIT
        ? new Yardstick(network.economics().requireSatisfactionValue(), 1)
        : new Yardstick(1, 0);
  }

  double value(double relief, double netCost) {
    return perRelief * relief - perMoney * netCost;
  }
}
