package offpeak.server.study;

import offpeak.model.Spread;
import offpeak.server.web.Figures;

/** A schedule's cost and effect as the cells of a table show them. */
public record EffectCells(
    String spend, String gain, String gainRange, String overload, String poorlyServed) {

  static EffectCells of(StudyJson.Effect effect, String currency) {
    Spread gain = effect.gain();
    return new EffectCells(
        cost(effect, currency),
        Figures.number(gain.mean()),
        Figures.rangeIfAny(gain),
        Figures.change(effect.overloadWithout().mean(), effect.overload().mean()),
        Figures.change(effect.poorlyServedWithout().mean(), effect.poorlyServed().mean()));
  }

  /** New requests raise the spend, which alone would show only their bad side. */
  private static String cost(StudyJson.Effect effect, String currency) {
    String spend = Figures.money(effect.spend().mean(), currency);
    String net = Figures.money(effect.netCost().mean(), currency);
    return net.equals(spend) ? spend : spend + " (net " + net + ")";
  }
}
