package offpeak.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import offpeak.model.Loads;
import offpeak.model.Scenario;
import offpeak.model.Score;
import offpeak.simulation.Response;
import offpeak.solver.exact.Optimal;
import offpeak.work.Work;

/** The paper's algorithms and the exact solver are witnesses for each other. */
class AgreementTest {
  private static final Work WORK = Work.unwatched().withThreads(1);

  @Property(tries = 300, seed = "1")
  void greedyAgreesWithOptimalForOneClass(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int cells) {
    Scenario scenario = SmallScenarios.of(seed, cells, 1, false);
    assertOptimal(scenario, Greedy.solve(scenario, WORK).plan().score());
  }

  @Property(tries = 300, seed = "2")
  void majorizationAgreesWithOptimal(@ForAll long seed) {
    Scenario scenario = SmallScenarios.of(seed, 1, 1, true);
    assertOptimal(scenario, Majorization.solve(scenario, WORK).plan().score());
  }

  @Property(tries = 500, seed = "3")
  void severalClassesReachTheLeastOverloadAndKeepUnderTheBound(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 4) int cells) {
    Scenario scenario = SmallScenarios.of(seed, cells, 3, false);
    Score greedy = Greedy.solve(scenario, WORK).plan().score();
    var optimal = Optimal.solve(scenario, WORK).plan();
    assertThat(greedy.overload()).isEqualTo(optimal.score().overload());
    assertThat(greedy.objective()).isLessThanOrEqualTo(optimal.upperBound() + 1e-4);
  }

  @Property(tries = 200, seed = "4")
  void theGaleRyserTestAllowsExactlyTheMovesThatHaveAPath(@ForAll long seed) {
    Scenario scenario = SmallScenarios.of(seed, 1, 1, true);
    int nodes = scenario.network().nodes();
    Loads baseline = Response.baseline(scenario);
    Operator operator = new Operator(scenario.network(), baseline);
    var test = new GaleRyser(scenario.customers(), 0, baseline.toArray()[0]);
    var graph =
        new ExchangeGraph(scenario.customers(), new Decomposition(scenario.customers()), 0, nodes);
    for (int pair : new Random(seed).ints(60, 0, nodes * nodes).toArray()) {
      int from = pair / nodes;
      int to = pair % nodes;
      boolean feasible = graph.destinations(from).test(to);
      assertThat(test.destinations(from).test(to)).isEqualTo(feasible);
      if (feasible) {
        List.of(test, graph).forEach(loads -> loads.apply(operator.move(0, from, to)));
      }
    }
  }

  @Property(tries = 100, seed = "5")
  void eachStepGainsWhatItSaysAndItsPathJoinsItsEnds(@ForAll long seed) {
    Scenario scenario = SmallScenarios.of(seed, 3, 2, false);
    List<Trace.Step> steps = Greedy.trace(scenario, Response.baseline(scenario), WORK).steps();
    for (int i = 0; i + 1 < steps.size(); i++) {
      Trace.Step step = steps.get(i);
      Score next = steps.get(i + 1).score();
      assertThat(next.objective() - step.score().objective())
          .isCloseTo(step.move().gain().objective(), within(1e-9));
      assertThat(step.score().overload() - next.overload()).isEqualTo(step.move().gain().relief());
      assertThat(step.path().get(0).from()).isEqualTo(step.move().from());
      assertThat(step.path().get(step.path().size() - 1).to()).isEqualTo(step.move().to());
    }
  }

  private static void assertOptimal(Scenario scenario, Score score) {
    Score optimum = Optimal.solve(scenario, WORK).plan().score();
    double rounding = 1e-6 * Arrays.stream(scenario.requestsByClass()).sum();
    assertThat(score.overload()).isEqualTo(optimum.overload());
    assertThat(score.objective()).isCloseTo(optimum.objective(), within(rounding));
  }
}
