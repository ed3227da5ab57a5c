package offpeak.server.study;

import offpeak.model.Spread;
import offpeak.server.web.Figures;

/** A schedule's cost and effect as the cells of a table show them. */
public record EffectCells(
    String spend, String gain, String gainRange, String overload, String poorlyServed) {

  static EffectCells of(StudyJson.Effect effect, String currency) {
    Spread gain = effect.gain();
    String low = Figures.number(gain.p05());
    String high = Figures.number(gain.p95());
    return new EffectCells(
        cost(effect, currency),
        Figures.number(gain.mean()),
        low.equals(high) ? "" : low + " to " + high,
        change(effect.overloadWithout(), effect.overload()),
        change(effect.poorlyServedWithout(), effect.poorlyServed()));
  }

  /** New requests raise the spend, which alone would show only their bad side. */
  private static String cost(StudyJson.Effect effect, String currency) {
    String spend = Figures.money(effect.spend().mean(), currency);
    String net = Figures.money(effect.netCost().mean(), currency);
    return net.equals(spend) ? spend : spend + " (net " + net + ")";
  }

  private static String change(Spread without, Spread with) {
    return Figures.number(without.mean()) + " → " + Figures.number(with.mean());
  }
}
