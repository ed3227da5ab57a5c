package offpeak.business;

import static offpeak.business.Amounts.rough;

import java.util.ArrayList;
import java.util.List;
import offpeak.business.Sensitivity.Point;
import offpeak.business.Sensitivity.Turn;
import offpeak.business.Sheet.Row;
import offpeak.business.Sheet.Table;
import offpeak.model.Economics;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/** How a business case moves with its assumptions, and where it stops paying. */
record SensitivityWords(BusinessCase of) {
  /** A view without its amount shows where it would break even. */
  Table table() {
    Economics economics = of.economics();
    List<Row> rows = new ArrayList<>(List.of(new Row("As assumed", cells(of.year()), "own")));
    for (Sensitivity one : of.sensitivities()) {
      for (Point point : one.lowerAndHigher()) {
        String label =
            "%s %s: %s"
                .formatted(
                    point.value() < one.assumed() ? "Lower" : "Higher",
                    one.factor().id(),
                    one.factor().show(point.value()));
        rows.add(new Row(label, cells(point.year()), ""));
      }
    }
    return new Table(
        List.of(
            "A year, in " + of.network().currency(),
            "Net cost",
            "Relief a day",
            "Cell-months deferred",
            economics.satisfactionValue() == null
                ? "Break-even value of relief"
                : "Result by relief",
            economics.upgradeCost() == null ? "Break-even upgrade cost" : "Result by upgrades"),
        rows);
  }

  private List<String> cells(Year year) {
    return List.of(
        rough(year.netCost()),
        rough(year.relief() / (double) of.daysAYear()),
        rough(Upgrade.MONTHS * year.yearsDeferred()),
        resultOr(year.byRelief(of.economics()), year.breakEvenValue()),
        resultOr(year.byUpgrades(of.economics()), year.breakEvenUpgradeCost()));
  }

  private static String resultOr(@Nullable Double result, @Nullable Double breakEven) {
    return result == null ? Sheet.breakEven(breakEven) : Amounts.signed(result);
  }

  /** A sentence for each factor that turns the result, and one for those that do not. */
  List<String> turns() {
    Economics economics = of.economics();
    boolean pays = of.year().margin(economics) > 0;
    boolean priced = economics.satisfactionValue() != null || economics.upgradeCost() != null;
    String how =
        !priced
            ? " by new revenue alone"
            : of.year().balances(economics).size() > 1 ? " by both views" : "";
    List<String> sentences = new ArrayList<>();
    List<String> steady = new ArrayList<>();
    for (Sensitivity one : of.sensitivities()) {
      Factor factor = one.factor();
      List<String> turns = new ArrayList<>();
      for (Turn turn : one.turns(economics)) {
        turns.add(
            (turn.paysAbove() == pays ? "below" : "above") + " about " + factor.show(turn.value()));
      }
      if (!turns.isEmpty()) {
        sentences.add(
            "It %s%s with %s %s."
                .formatted(
                    pays ? "stops paying" : "would pay",
                    how,
                    factor.id(),
                    String.join(" or ", turns)));
      } else if (priced || factor == Factor.ELASTICITY) {
        List<Point> points = one.points();
        steady.add(
            "%s from %s to %s"
                .formatted(
                    factor.id(),
                    factor.show(points.get(0).value()),
                    factor.show(points.get(points.size() - 1).value())));
      }
    }
    if (!steady.isEmpty()) {
      sentences.add(
          "It %s%s at any value tried: %s."
              .formatted(pays ? "pays" : "does not pay", how, Wording.listed(steady)));
    }
    return sentences;
  }
}
