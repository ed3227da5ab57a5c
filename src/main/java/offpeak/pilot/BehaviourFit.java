package offpeak.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import offpeak.model.Behaviour;
import offpeak.model.Limits;
import offpeak.model.Parameter;
import offpeak.pilot.Misfit.Axis;
import offpeak.pilot.Periods.Daily;
import offpeak.pilot.Periods.Part;
import offpeak.work.Work;

/**
 * Fits participation and elasticity by weighted least squares, over the nodes of both groups:
 *
 * <pre>seen = (a factor for each slot) × reference + participation × shift + elasticity × growth
 * </pre>
 *
 * <p>The reference, the shift and the growth come from the same few dates, so they share their
 * noise, which would pass for a response. Its covariance is taken off the normal equations (Fuller,
 * Measurement Error Models, section 3.1). The ranges come from a jackknife over cells.
 */
final class BehaviourFit {
  private static final int REFERENCE = 0;
  private static final int SHIFT = 1;
  private static final int GROWTH = 2;
  private static final int SEEN = 3;
  private static final int TERMS = 4;
  private static final double SINGULAR = 1e-9;

  /** In half widths of a range. */
  private static final double POOR_FIT = 1.5;

  private final Periods periods;
  private final Groups groups;
  private final int slots;
  private final List<Daily> figures;
  private final double[] factors;

  /** Each slot's share of the load. */
  private final double[] profile;

  /**
   * What brings each earlier day's slots to their usual total: the slots' factors hold the rest.
   */
  private final double[][] levelling;

  private final Normal whole;
  private final List<Normal> withoutEachCell = new ArrayList<>();

  /** The normal equations in participation (p) and elasticity (e), with the slots' factors gone. */
  private record Normal(double pp, double pe, double ee, double pSeen, double eSeen) {
    boolean solvable() {
      return pp > SINGULAR && ee > SINGULAR && pp * ee - pe * pe > SINGULAR * pp * ee;
    }

    double participation() {
      return (pSeen * ee - eSeen * pe) / (pp * ee - pe * pe);
    }

    double elasticity() {
      return (eSeen * pp - pSeen * pe) / (pp * ee - pe * pe);
    }
  }

  BehaviourFit(Periods periods, Groups groups, Responses responses, Work work) {
    this.periods = periods;
    this.groups = groups;
    slots = periods.panel.network.slots();
    figures = List.of(periods.panel::users, responses::shift, responses::growth);
    factors = new Trend(slots, groups.control, periods::reference, periods::seen).factors();
    int[] cells = groups.all();
    profile = profile(cells);
    levelling = new double[Arrays.stream(periods.earlier).max().orElse(0) + 1][];
    Arrays.stream(periods.earlier).forEach(day -> levelling[day] = levelling(day, cells));
    Limits.requireHeap(2L * Double.BYTES * TERMS * TERMS * slots * cells.length, "this pilot");
    double[][] moments = new double[cells.length][];
    work.inParallel(cells.length, (at, thread) -> moments[at] = moments(cells[at]));
    double[] all = new double[slots * TERMS * TERMS];
    for (double[] ofCell : moments) {
      Arrays.setAll(all, at -> all[at] + ofCell[at]);
    }
    whole = normal(at -> all[at]);
    for (double[] ofCell : moments) {
      withoutEachCell.add(normal(at -> all[at] - ofCell[at]));
    }
  }

  private double[] profile(int[] cells) {
    double[] loads = new double[slots];
    for (int cell : cells) {
      Arrays.setAll(loads, slot -> loads[slot] + periods.reference(cell * slots + slot));
    }
    double total = Math.max(1, Arrays.stream(loads).sum());
    return Arrays.stream(loads).map(load -> load / total).toArray();
  }

  private double[] levelling(int day, int[] cells) {
    double[] own = new double[slots];
    double[] usual = new double[slots];
    for (int cell : cells) {
      double[] reference = periods.referenceOn(day, cell);
      for (int slot = 0; slot < reference.length; slot++) {
        own[slot] += periods.panel.users(day, cell * slots + slot);
        usual[slot] += reference[slot];
      }
    }
    return Trend.ratios(own, usual);
  }

  /** One cell's weighted products of the terms, for each slot. */
  private double[] moments(int cell) {
    List<Part> parts = periods.parts(cell);
    double[] moments = new double[slots * TERMS * TERMS];
    double load = 0;
    double scatter = 0;
    for (int slot = 0; slot < slots; slot++) {
      int node = cell * slots + slot;
      double[] terms = new double[TERMS];
      for (int term = 0; term < SEEN; term++) {
        terms[term] = scale(term, slot) * periods.mean(figures.get(term), node);
      }
      terms[SEEN] = periods.seen(node);
      addProducts(moments, slot, terms, 1);
      load += periods.reference(node);
      for (Part part : parts) {
        double[] noise = noise(part, node, slot);
        addProducts(moments, slot, noise, -part.weight() * part.weight() * part.correction());
        scatter += part.weight() * part.correction() * noise[REFERENCE] * noise[REFERENCE];
      }
    }
    // A weight from the node's own load would follow that load's noise.
    double dispersion = Math.max(1, scatter / Math.max(1, load));
    for (int at = 0; at < moments.length; at++) {
      moments[at] /= dispersion * (1 + load * profile[at / (TERMS * TERMS)]);
    }
    return moments;
  }

  private double[] noise(Part part, int node, int slot) {
    double[] noise = new double[TERMS];
    for (int term = 0; term < SEEN; term++) {
      Daily figure = figures.get(term);
      noise[term] =
          scale(term, slot)
              * part.deviation((day, at) -> levelling[day][slot] * figure.at(day, at), node);
    }
    return noise;
  }

  /** The response grows with the traffic. */
  private double scale(int term, int slot) {
    return term == REFERENCE ? 1 : factors[slot];
  }

  private static void addProducts(double[] moments, int slot, double[] terms, double weight) {
    for (int one = 0; one < TERMS; one++) {
      for (int other = 0; other < TERMS; other++) {
        moments[position(slot, one, other)] += weight * terms[one] * terms[other];
      }
    }
  }

  private static int position(int slot, int one, int other) {
    return (slot * TERMS + one) * TERMS + other;
  }

  private Normal normal(IntToDoubleFunction moments) {
    return new Normal(
        partial(moments, SHIFT, SHIFT),
        partial(moments, SHIFT, GROWTH),
        partial(moments, GROWTH, GROWTH),
        partial(moments, SHIFT, SEEN),
        partial(moments, GROWTH, SEEN));
  }

  /** The product of two terms, less what the slots' factors explain of it. */
  private double partial(IntToDoubleFunction moments, int one, int other) {
    double sum = 0;
    for (int slot = 0; slot < slots; slot++) {
      double reference = moments.applyAsDouble(position(slot, REFERENCE, REFERENCE));
      if (reference > SINGULAR) {
        sum +=
            moments.applyAsDouble(position(slot, one, other))
                - moments.applyAsDouble(position(slot, REFERENCE, one))
                    * moments.applyAsDouble(position(slot, REFERENCE, other))
                    / reference;
      }
    }
    return sum;
  }

  private boolean solvable() {
    return groups.treated.length > 1
        && whole.solvable()
        && withoutEachCell.stream().allMatch(Normal::solvable);
  }

  /** The best allowed values. If the loads tell nothing, the assumed ones with all their range. */
  Map<String, Estimate> estimates() {
    Behaviour assumed = periods.panel.network.behaviour();
    Map<String, Estimate> fitted = new LinkedHashMap<>();
    if (!solvable()) {
      for (Parameter it : Measurement.FITTED) {
        fitted.put(it.key(), new Estimate(assumed.get(it), it.range().least(), it.range().most()));
      }
      return fitted;
    }
    Axis participation = participation();
    Axis elasticity = elasticity();
    fitted.put(
        Parameter.PARTICIPATION.key(), new Misfit(participation, elasticity).estimate(reach()));
    fitted.put(Parameter.ELASTICITY.key(), new Misfit(elasticity, participation).estimate(reach()));
    return fitted;
  }

  private Axis participation() {
    return axis(Parameter.PARTICIPATION, Normal::participation);
  }

  private Axis elasticity() {
    return axis(Parameter.ELASTICITY, Normal::elasticity);
  }

  private Axis axis(Parameter parameter, ToDoubleFunction<Normal> value) {
    return new Axis(
        parameter,
        value.applyAsDouble(whole),
        withoutEachCell.stream().mapToDouble(value).toArray());
  }

  /** Each treated cell counts by what it tells. */
  private double reach() {
    double[] information =
        withoutEachCell.stream()
            .limit(groups.treated.length)
            .mapToDouble(rest -> Math.max(0, whole.pp - rest.pp))
            .toArray();
    return Estimate.reach(Effect.evenCount(information) - 1);
  }

  /**
   * Whether more of one parameter looks so much like less of the other that their errors are tied.
   */
  boolean entangled() {
    return solvable() && whole.pe * whole.pe > 0.8 * whole.pp * whole.ee;
  }

  /** Whether even the best allowed values lie far from what was seen. */
  boolean fitsPoorly() {
    if (!solvable()) {
      return false;
    }
    Misfit misfit = new Misfit(participation(), elasticity());
    return Math.sqrt(misfit.at(misfit.estimate(0).estimate())) > POOR_FIT * reach();
  }
}
