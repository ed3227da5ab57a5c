package offpeak.business;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import offpeak.business.Trials.Daily;
import offpeak.model.Backtest.Estimate;
import offpeak.model.Economics;
import offpeak.model.Figure;
import offpeak.model.Spread;
import org.jspecify.annotations.Nullable;

/** A business case for programs. What rests on an amount that was not given is null. */
public record CaseJson(
    int format,
    String name,
    String currency,
    Conclusion recommendation,
    boolean backtested,
    long daysPerYear,
    Yearly yearly,
    Map<String, BeforeAndAfter> congestion,
    List<MethodDay> rules,
    List<String> tariff,
    List<FactorCurve> sensitivities,
    List<Premise> assumptions,
    List<String> caveats,
    List<UpgradeRow> upgrades) {

  public record Conclusion(String decision, String sentence, List<String> reasons) {}

  /** The two results are views of one benefit, and must not be added. */
  public record Yearly(
      Estimate spend,
      Estimate newRevenue,
      Estimate netCost,
      Estimate relief,
      Estimate cellYearsDeferred,
      @Nullable Estimate upgradeSaving,
      @Nullable Estimate resultByRelief,
      @Nullable Estimate resultByUpgrades,
      @Nullable Double breakEvenValue,
      @Nullable Double breakEvenUpgradeCost) {}

  /** A figure of one day. */
  public record BeforeAndAfter(Spread without, Spread with) {}

  /** The first is the schedule itself. */
  public record MethodDay(String method, Daily day) {}

  public record FactorCurve(
      String factor, double assumed, List<FactorPoint> points, List<Sensitivity.Turn> turns) {}

  public record FactorPoint(
      double value,
      double netCost,
      double relief,
      double cellYearsDeferred,
      @Nullable Double resultByRelief,
      @Nullable Double resultByUpgrades) {}

  public record Premise(String key, String label, String value, String origin) {}

  public static CaseJson of(BusinessCase of) {
    Recommendation advice = Recommendation.of(of);
    Map<String, BeforeAndAfter> congestion = new LinkedHashMap<>();
    for (Figure figure : Figure.headlines()) {
      congestion.put(
          figure.key(),
          new BeforeAndAfter(figure.of(of.report().without()), figure.of(of.report().with())));
    }
    List<MethodDay> rules =
        new ArrayList<>(List.of(new MethodDay(of.settings().method().id(), of.day())));
    of.rules().forEach(rule -> rules.add(new MethodDay(rule.method().id(), rule.day())));
    return new CaseJson(
        1,
        of.name(),
        of.network().currency(),
        new Conclusion(advice.decision().id(), advice.sentence(), advice.reasons()),
        of.result().backtest() != null,
        of.daysAYear(),
        yearly(of),
        congestion,
        rules,
        of.tariff().tariff().groups().stream().map(of.tariff()::sentence).toList(),
        of.sensitivities().stream().map(one -> varied(one, of.economics())).toList(),
        Sheet.assumptions(of).stream()
            .map(one -> new Premise(one.key(), one.label(), one.value(), one.origin().id()))
            .toList(),
        Caveats.of(of),
        of.upgrades().cells().stream().map(cell -> UpgradeRow.of(of.upgrades(), cell)).toList());
  }

  private static Yearly yearly(BusinessCase of) {
    Double cost = of.economics().upgradeCost();
    return new Yearly(
        of.range(Year::spend),
        of.range(Year::newRevenue),
        of.range(Year::netCost),
        of.range(Year::relief),
        of.range(Year::yearsDeferred),
        cost == null ? null : of.range(year -> cost * year.yearsDeferred()),
        result(of, of.economics().satisfactionValue(), Year::relief),
        result(of, cost, Year::yearsDeferred),
        of.year().breakEvenValue(),
        of.year().breakEvenUpgradeCost());
  }

  private static @Nullable Estimate result(
      BusinessCase of, @Nullable Double amount, ToDoubleFunction<Year> benefit) {
    return amount == null
        ? null
        : of.range(year -> amount * benefit.applyAsDouble(year) - year.netCost());
  }

  private static FactorCurve varied(Sensitivity one, Economics economics) {
    return new FactorCurve(
        one.factor().id(),
        one.assumed(),
        one.points().stream()
            .map(
                point ->
                    new FactorPoint(
                        point.value(),
                        point.year().netCost(),
                        point.year().relief(),
                        point.year().yearsDeferred(),
                        point.year().byRelief(economics),
                        point.year().byUpgrades(economics)))
            .toList(),
        one.turns(economics));
  }
}
