package offpeak.pilot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.BadInputException;
import offpeak.model.DateChoice;
import offpeak.model.IdIndex;
import offpeak.model.Network;
import offpeak.model.Pilot;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Wording;
import offpeak.simulation.Baseline;
import offpeak.work.Work;

/** Reads what a schedule did from the loads of the dates on which it ran. */
public final class PilotMeasurer {
  /** Controls that change by more than this share were probably counted in another way. */
  private static final double SUSPECT_CHANGE = 0.25;

  private static final int FEW_LEVELS = 2;

  private final Scenario before;
  private final Baseline baseline;
  private final Result result;
  private final Network network;
  private final boolean[] discounted;
  private final List<String> warnings = new ArrayList<>();

  private PilotMeasurer(Scenario before, Result result) {
    this.before = before;
    this.baseline = Baseline.of(before);
    this.result = result;
    this.network = before.network();
    this.discounted = Groups.discountedNodes(network, result.schedule());
  }

  /**
   * Measures a result's schedule. Without a pilot in the result, the cells with a discount are
   * treated and all others are controls.
   *
   * @param during the later loads
   * @param ran the dates on which the discounts ran, as far as the result's weekdays allow
   */
  public static Measurement measure(
      Scenario before, Result result, Baseline during, DateChoice ran, Work work) {
    PilotDates dates =
        PilotDates.of(before.network(), during.network(), ran, result.settings().weekdays());
    SeenLoads seen = new SeenLoads(before.network(), during);
    work.phase("Comparing the loads", 0, 0.1);
    PilotMeasurer measurer = new PilotMeasurer(before.select(dates.before()), result);
    measurer.warnings.addAll(dates.warnings());
    if (!during.network().day().timezone().equals(before.network().day().timezone())) {
      measurer.warnings.add(
          "The later loads are in the time zone %s and the earlier ones in %s, so their hours may not match."
              .formatted(during.network().day().timezone(), before.network().day().timezone()));
    }
    return measurer.measure(seen, dates.during(), work);
  }

  /** The cells of a schedule that is watched without controls. */
  public static Pilot watching(Network network, Schedule schedule) {
    return new Pilot(Groups.ids(network, requireDiscounts(network, schedule)), List.of(), null);
  }

  static int[] requireDiscounts(Network network, Schedule schedule) {
    int[] cells = Groups.discountedCells(network, schedule);
    if (cells.length == 0) {
      throw new BadInputException(
          "the schedule has no discount, so there is nothing to try or measure");
    }
    return cells;
  }

  private Measurement measure(SeenLoads seen, List<LocalDate> dates, Work work) {
    Groups planned = planned();
    Groups present = without(planned, seen::has, "The later loads lack %s, left out: %s.");
    Panel panel = new Panel(network, Panel.usersOf(baseline), seen.on(dates), present.all());
    warnings.addAll(panel.warnings());
    Periods periods = new Periods(panel, panel.before(), panel.during(), present.all());
    noteUnmatched(periods);
    Groups groups =
        without(present, periods::has, "No date in service is left to compare in %s: %s.");
    if (planned.controlled() && !groups.controlled()) {
      warnings.add(
          "Fewer than %s controls have loads, which is too few to use."
              .formatted(Pilot.FEWEST_CONTROLS));
    }
    Responses responses =
        new Responses(
            before,
            baseline,
            result.schedule(),
            result.settings().seed(),
            work.phase("Simulating days", 0.1, 0.85));
    return compare(periods, groups, responses, work.phase("Fitting the behaviour", 0.85, 1));
  }

  private Groups planned() {
    int[] offered = requireDiscounts(network, result.schedule());
    Pilot pilot = result.pilot();
    if (pilot == null) {
      IntStream cells = IntStream.range(0, network.cells().size());
      return new Groups(
          offered, cells.filter(cell -> Arrays.binarySearch(offered, cell) < 0).toArray());
    }
    IdIndex index = network.cellIndex();
    int[] control = pilot.control().stream().mapToInt(index::require).toArray();
    for (int cell : control) {
      if (Arrays.binarySearch(offered, cell) >= 0) {
        throw new BadInputException(
            "the control cell %s has a discount"
                .formatted(Wording.quoted(network.cells().get(cell).id())));
      }
    }
    return new Groups(pilot.treated().stream().mapToInt(index::require).toArray(), control);
  }

  private Groups without(Groups groups, IntPredicate kept, String warning) {
    List<String> lost =
        Groups.ids(network, Arrays.stream(groups.all()).filter(kept.negate()).toArray()).stream()
            .map(Wording::quoted)
            .toList();
    Groups left = groups.keeping(kept);
    if (left.treated.length == 0) {
      throw new BadInputException(
          "the later loads have none of the treated cells in service, such as " + lost.get(0));
    }
    if (!lost.isEmpty()) {
      warnings.add(warning.formatted(Wording.counted(lost.size(), "cell"), PilotWords.some(lost)));
    }
    return left;
  }

  private void noteUnmatched(Periods periods) {
    if (periods.later.length == 0) {
      throw new BadInputException(
          "no later date can be compared: a working day needs a whole earlier working day, and a weekend day a weekend day");
    }
    List<LocalDate> unmatched =
        Arrays.stream(periods.panel.during())
            .filter(day -> Arrays.binarySearch(periods.later, day) < 0)
            .mapToObj(periods.panel::date)
            .toList();
    if (!unmatched.isEmpty()) {
      warnings.add(
          "Left out, because no earlier date is the same kind of day: %s."
              .formatted(PilotDates.listed(unmatched)));
    }
    if (periods.earlier.length == 1) {
      warnings.add(
          "With one earlier date, a busy hour is partly chance, and seems to fall even without discounts.");
    }
  }

  private Measurement compare(Periods periods, Groups groups, Responses responses, Work work) {
    IntToDoubleFunction promised = responses.promised(periods);
    Map<String, Estimate> effects = new LinkedHashMap<>();
    Map<String, Double> predicted = new LinkedHashMap<>();
    for (Scope scope : Scope.values()) {
      Effect effect = new Effect(scope, periods, groups, discounted);
      if (effect.exists()) {
        effects.put(scope.key(), effect.estimate());
        predicted.put(scope.key(), effect.under(promised));
      }
      if (scope == Scope.DAY && Math.abs(effect.trend().overall() - 1) > SUSPECT_CHANGE) {
        warnings.add(
            "The controls' load changed by %s. Check that both periods were counted and imported alike."
                .formatted(PilotWords.signed(effect.trend().overall() - 1)));
      }
    }
    BehaviourFit fit =
        groups.controlled() ? new BehaviourFit(periods, groups, responses, work) : null;
    Courses courses = new Courses(periods, groups, discounted);
    return new Measurement(
        groups.controlled(),
        effects,
        predicted,
        fit == null ? Map.of() : fit.estimates(),
        Placebo.drift(periods.panel, groups, discounted),
        fit == null ? List.of() : limits(fit),
        List.copyOf(warnings),
        courses.bySlot(promised),
        courses.byDate(),
        courses.byCell(promised));
  }

  private List<String> limits(BehaviourFit fit) {
    List<String> limits = new ArrayList<>();
    limits.add(
        levels() <= FEW_LEVELS
            ? "With one or two discount levels, few people who move readily look the same as many who move reluctantly. The participation holds for discounts of about this size."
            : "The fit takes the scenario's word for how far people shift, and for what discount. An error there shows as more or less participation.");
    if (fit.entangled()) {
      limits.add(
          "Moved and new requests fall into nearly the same hours here, so more participation is hard to tell from more elasticity.");
    }
    if (fit.fitsPoorly()) {
      limits.add(
          "No participation from 0 to 100% and no elasticity explain the loads well, so trust these ranges less. More load may be able to shift than the scenario says, or something else changed the treated cells.");
    }
    return limits;
  }

  private int levels() {
    Set<Long> levels = new HashSet<>();
    for (int klass = 0; klass < network.classes(); klass++) {
      for (int node = 0; node < network.nodes(); node++) {
        levels.add(Math.round(result.schedule().percent(network, klass, node)));
      }
    }
    levels.remove(0L);
    return levels.size();
  }
}
