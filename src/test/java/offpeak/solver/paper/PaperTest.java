package offpeak.solver.paper;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import offpeak.model.BadInputException;
import offpeak.model.CustomersBuilder;
import offpeak.model.Loads;
import offpeak.model.Method;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.model.Settings;
import offpeak.playground.Offer;
import offpeak.playground.ThreeSlots;
import offpeak.playground.algorithms.Example;
import offpeak.simulation.Response;
import offpeak.solver.Solver;
import offpeak.work.Watcher;
import offpeak.work.Work;
import org.junit.jupiter.api.Test;

/** The paper's numbers. Its slots and customers count from 1, and ours from 0. */
class PaperTest {
  private static final Scenario EXAMPLE = ThreeSlots.EXAMPLE.scenario();
  private static final Work WORK = Work.unwatched();

  @Test
  void theExchangeGraphHasThePapersWeights() {
    Trace.Step step = Greedy.trace(EXAMPLE, loads(3, 3, 1), WORK).steps().get(0);
    assertThat(step.arcs())
        .extracting(Arc::from, Arc::to, Arc::weight)
        .containsExactly(
            tuple(0, 1, 0.0),
            tuple(0, 2, 0.0),
            tuple(1, 0, 1.5),
            tuple(1, 2, 0.5),
            tuple(2, 1, 1.0));
  }

  @Test
  void bothMethodsDescendAsInThePaper() {
    Loads start = loads(5, 2, 0);
    for (Trace trace :
        List.of(Greedy.trace(EXAMPLE, start, WORK), Majorization.trace(EXAMPLE, start, WORK))) {
      assertThat(trace.steps())
          .map(step -> step.vertices().stream().map(Trace.Vertex::users).toList())
          .containsExactly(List.of(5, 2, 0), List.of(4, 2, 1), List.of(3, 2, 2));
      assertThat(trace.steps())
          .map(step -> step.score().objective())
          .containsExactly(-29.0, -21.0, -17.0);
      assertThat(trace.result().schedule().toArray()[0]).containsExactly(0.5, 0, 0.5);
    }
  }

  @Test
  void theDescentEndsInThePapersDecomposition() {
    assertThat(Greedy.trace(EXAMPLE, loads(5, 2, 0), WORK).steps().get(2).usersByOption())
        .containsExactly(1, 0, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0, 1, 0);
  }

  @Test
  void theCorrectedLemmaAllowsTheMoveThatThePrintedOneRejects() {
    assertThat(Majorization.bounds(EXAMPLE)).containsExactly(5, 7, 7);
    assertThat(new GaleRyser(EXAMPLE.customers(), 0, new int[] {3, 2, 2}).destinations(2))
        .accepts(0);
    assertThat(new GaleRyser(EXAMPLE.customers(), 0, new int[] {5, 2, 0}).destinations(1))
        .rejects(0)
        .accepts(2);
  }

  @Test
  void aRelayRemovesOverloadThatNoClassCanRemoveAlone() {
    Scenario scenario = Offer.among(Example.ALL, "example", "classes").scenario().get();
    Trace trace = Greedy.trace(scenario, Response.baseline(scenario), WORK);
    assertThat(trace.steps().get(0).score().overload()).isEqualTo(1);
    assertThat(trace.steps())
        .filteredOn(Trace.Step::relay)
        .map(Trace.Step::klass)
        .containsExactly(1, 0);
    assertThat(trace.result().plan().score().overload()).isZero();
  }

  @Test
  void refusesAStartThatTheCustomersCannotProduce() {
    assertThatThrownBy(() -> Greedy.trace(EXAMPLE, loads(6, 1, 0), WORK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("cannot produce this start");
    assertThatThrownBy(() -> Majorization.trace(EXAMPLE, loads(6, 1, 0), WORK))
        .hasMessageContaining("is 6, and the Gale-Ryser bound is 5");
    assertThatThrownBy(() -> Greedy.trace(EXAMPLE, loads(1, 1, 1), WORK))
        .hasMessageContaining("add up to 3, but data, standard has 7 requests");
  }

  @Test
  void majorizationNamesEachConditionThatFails() {
    assertThatThrownBy(() -> Majorization.solve(SmallScenarios.of(5, 4, 2, false), WORK))
        .isInstanceOf(BadInputException.class)
        .hasMessageContainingAll("one class", "one cell, but there are 4", "rules one out");
    assertThatThrownBy(() -> Majorization.solve(SmallScenarios.of(5, 2, 1, true), WORK))
        .hasMessage("method majorization needs one cell, but there are 2; use optimal");
  }

  @Test
  void aLargeCountIsRefusedInFavourOfOptimal() {
    Scenario large = crowd(Sizes.REQUESTS + 1);
    assertThatThrownBy(() -> Greedy.solve(large, WORK))
        .hasMessageContainingAll("100,001 requests; the limit is 100,000", "use optimal");
    for (Method method : List.of(Method.GREEDY, Method.MAJORIZATION)) {
      assertThatThrownBy(() -> Solver.check(large, Settings.DEFAULT.withMethod(method)))
          .hasMessageContaining("use optimal");
    }
  }

  @Test
  void aLongDescentKeepsItsFirstStepsAndItsEnd() {
    Scenario scenario = crowd(3000);
    Trace trace = Greedy.trace(scenario, Response.baseline(scenario), WORK);
    assertThat(trace.moves()).isEqualTo(2000);
    assertThat(trace.steps()).hasSize(Trace.MOST_STEPS + 1);
    assertThat(trace.steps().get(Trace.MOST_STEPS).score().objective()).isEqualTo(-3e6);
  }

  @Test
  void reportsProgressUntilItIsCancelled() {
    List<Double> fractions = new ArrayList<>();
    Watcher watcher =
        new Watcher() {
          @Override
          public void progressed(String phase, double fraction) {
            fractions.add(fraction);
          }

          @Override
          public boolean cancelled() {
            return fractions.size() == 50;
          }
        };
    assertThatThrownBy(() -> Greedy.solve(crowd(3000), Work.watchedBy(watcher)))
        .isInstanceOf(CancellationException.class);
    assertThat(fractions).hasSize(50).isSorted().doesNotHaveDuplicates();
  }

  private static Scenario crowd(int count) {
    Network network = EXAMPLE.network();
    CustomersBuilder customers = new CustomersBuilder(network);
    customers.customer("crowd", 0, count, new int[3]).demand(0, 1, 1, new double[] {2, 1, 0});
    return new Scenario("Crowd", network, customers.build());
  }

  private static Loads loads(int... users) {
    return new Loads(new int[][] {users});
  }
}
