package offpeak.pilot;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import offpeak.model.DateChoice;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Pilot;
import offpeak.model.Pilot.Outlook;
import offpeak.model.Report;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.model.Wording;
import offpeak.simulation.Baseline;
import offpeak.solver.Solver;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Narrows a schedule to a pilot's cells, and tells what that pilot will cost and can detect. */
public final class PilotPlanner {
  private static final double LEAST_LIKENESS = 0.8;
  private static final double MOST_SHARED_LOAD = 0.25;
  private static final int FEW_DATES = 5;
  private static final int FEW_TREATED = 5;

  private final Scenario scenario;
  private final Network network;
  private final Result whole;
  private final PilotRequest request;
  private final Baseline baseline;
  private final Panel panel;
  private final CellChoice choice;

  private PilotPlanner(Scenario scenario, Result whole, PilotRequest request) {
    this.scenario = scenario;
    this.network = scenario.network();
    this.whole = whole;
    this.request = request;
    baseline = Baseline.of(scenario);
    int[] cells = IntStream.range(0, network.cells().size()).toArray();
    panel = new Panel(network, Panel.usersOf(baseline), new TreeMap<>(), cells);
    choice = new CellChoice(scenario, panel);
  }

  /** A result whose discounts are those of the treated cells, with its {@link Result#pilot}. */
  public static Result plan(Scenario scenario, Result whole, PilotRequest request, Work work) {
    request.check(scenario.network(), whole.schedule());
    List<LocalDate> dates =
        DateChoice.ALL.among(scenario.network().dates(), whole.settings().weekdays());
    work.phase("Choosing cells", 0, 0.3);
    return new PilotPlanner(scenario.select(PilotDates.latest(dates)), whole, request).plan(work);
  }

  private Result plan(Work work) {
    int[] treated =
        request.treatedCells().isEmpty()
            ? choice.treated(
                request, whole, responses(whole.schedule(), work.phase("Choosing cells", 0, 0.3)))
            : positions(request.treatedCells());
    Schedule schedule = narrowed(treated);
    double[] shared = choice.sharedRequests(Groups.discountedNodes(network, schedule));
    int[] control =
        request.controlCells().isEmpty()
            ? choice.controls(treated, shared)
            : positions(request.controlCells());
    Groups groups = new Groups(treated, control);
    int days = whole.settings().days();
    Settings settings =
        whole
            .settings()
            .withMethod(Method.MANUAL)
            .withDates(DateChoice.ALL)
            .withDays(days == 0 ? Settings.DEFAULT.days() : days);
    Result judged = Solver.judge(scenario, schedule, settings, work.between(0.3, 0.65));
    Outlook outlook =
        outlook(judged, groups, choice.sharedLoad(control, shared), work.between(0.65, 1));
    return judged.withPilot(
        new Pilot(Groups.ids(network, treated), Groups.ids(network, control), outlook));
  }

  private int[] positions(List<String> ids) {
    return ids.stream().mapToInt(network.cellIndex()::require).sorted().toArray();
  }

  private Responses responses(Schedule schedule, Work work) {
    return new Responses(scenario, baseline, schedule, whole.settings().seed(), work);
  }

  private Schedule narrowed(int[] treated) {
    double[][] discounts = new double[network.classes()][network.nodes()];
    for (int klass = 0; klass < discounts.length; klass++) {
      for (int cell : treated) {
        for (int node = network.node(cell, 0); node < (cell + 1) * network.slots(); node++) {
          discounts[klass][node] = whole.schedule().discount(klass, node);
        }
      }
    }
    return new Schedule(discounts);
  }

  private Outlook outlook(Result judged, Groups groups, double sharedLoad, Work work) {
    boolean[] discounted = Groups.discountedNodes(network, judged.schedule());
    Periods recorded = new Periods(panel, panel.before(), panel.before(), groups.all());
    IntToDoubleFunction promised =
        responses(judged.schedule(), work.phase("Simulating days", 0, 0.7)).promised(recorded);
    long seed = whole.settings().seed();
    Work drawing = work.phase("Drawing placebos", 0.7, 1);
    Placebo cheap =
        new Placebo(Scope.DISCOUNTED, panel, groups, discounted, seed, drawing.part(0, 2));
    Placebo busy =
        new Placebo(Scope.BUSY_HOUR, panel, groups, discounted, seed, drawing.part(1, 2));
    double expected = new Effect(Scope.DISCOUNTED, recorded, groups, discounted).under(promised);
    Report report = Objects.requireNonNull(judged.simulated()).report();
    int length = request.length();
    double likeness = choice.likeness(groups);
    return new Outlook(
        length,
        length * report.spend().mean(),
        length * report.netCost().mean(),
        expected,
        cheap.detectable(length),
        new Effect(Scope.BUSY_HOUR, recorded, groups, discounted).under(promised),
        busy.detectable(length),
        IntStream.rangeClosed(1, PilotRequest.LONGEST)
            .filter(days -> expected > 0 && cheap.detectable(days) <= expected)
            .boxed()
            .findFirst()
            .orElse(null),
        enoughTreated(groups, expected, cheap.detectable(length)),
        likeness,
        sharedLoad,
        warnings(groups, discounted, likeness, sharedLoad));
  }

  /** The error falls with the root of the number of cells. */
  private @Nullable Integer enoughTreated(Groups groups, double expected, double detectable) {
    if (expected <= 0) {
      return null;
    }
    double growth = Math.pow(detectable / expected, 2);
    double treated = Math.max(1, Math.ceil(growth * groups.treated.length));
    boolean fits =
        growth * groups.all().length <= network.cells().size()
            && treated <= Groups.discountedCells(network, whole.schedule()).length;
    return fits ? (int) treated : null;
  }

  private List<String> warnings(
      Groups groups, boolean[] discounted, double likeness, double sharedLoad) {
    List<String> warnings = new ArrayList<>(panel.warnings());
    if (likeness < LEAST_LIKENESS) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "The controls' load has not moved much like the treated cells': their correlation is %.2f.",
              likeness));
    }
    if (sharedLoad > MOST_SHARED_LOAD) {
      warnings.add(
          "%s of the controls' load is from people who can reach a discount. What they take away makes the effects look larger; the fitted behaviour allows for it."
              .formatted(PilotWords.share(sharedLoad)));
    }
    Estimate drift = Placebo.drift(panel, groups, discounted);
    if (drift != null && drift.isDrift()) {
      warnings.add(PilotWords.drift(drift));
    }
    if (panel.before().length < FEW_DATES) {
      warnings.add(
          "With only %s, what the pilot can detect is known roughly."
              .formatted(Wording.counted(panel.before().length, "recorded date")));
    }
    if (groups.treated.length < FEW_TREATED) {
      warnings.add(
          "Fewer than %s treated cells may show an effect, but seldom tell participation and elasticity."
              .formatted(FEW_TREATED));
    }
    return warnings;
  }
}
