package offpeak.business;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.Backtest;
import offpeak.model.Network;
import offpeak.model.Settings;
import offpeak.model.Verdict;
import offpeak.model.Weekdays;

/** What a business case and its upgrades do not show. */
public final class Caveats {
  private Caveats() {}

  static List<String> of(BusinessCase of) {
    List<String> all = new ArrayList<>();
    Backtest backtest = of.result().backtest();
    List<LocalDate> dates = of.settings().dates().listed();
    if (backtest != null) {
      all.addAll(new Verdict(backtest, of.settings()).warnings());
    } else if (dates.size() <= 1) {
      all.add(
          "The year repeats one recorded day. If the schedule was made for that day, it will bring less on others and may cost more.");
    } else {
      all.add(
          "There is no backtest. On dates that the schedule was made for, the figures are better than on a new day.");
    }
    if (of.result().schedule().passesListPrice(of.network())) {
      all.add("Some discounts pass the list price, so this schedule is a ceiling and no tariff.");
    }
    all.addAll(ofUpgrades(of.network(), of.settings()));
    if (of.year().spend() > 0) {
      all.add(
          "Spend and relief are at today's traffic. The costs of advertising and billing the tariff are not included.");
    }
    return all;
  }

  public static List<String> ofUpgrades(Network network, Settings settings) {
    List<String> all = new ArrayList<>();
    all.add(
        "Upgrades are judged on the recorded days that the run played, which flatter a schedule that was planned on them.");
    if (!settings.weekdays().equals(Weekdays.ALL)) {
      all.add(
          "The discounts hold %s. A cell that is as busy on other days needs its upgrade all the same."
              .formatted(settings.weekdays().inWords()));
    }
    if (network.cells().stream().anyMatch(cell -> !cell.members().isEmpty())) {
      all.add("A zone counts as one cell, with one upgrade.");
    }
    return all;
  }
}
