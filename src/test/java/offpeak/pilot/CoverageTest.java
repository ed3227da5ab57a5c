package offpeak.pilot;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.util.EnumMap;
import java.util.Map;
import java.util.Random;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offpeak.model.Behaviour;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Weekdays;
import offpeak.simulation.Baseline;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Over many simulated pilots, a 90% range holds the truth about nine times in ten. Each pilot draws
 * its own earlier and later dates from a long record, which is simulated only once.
 */
class CoverageTest {
  private static final int PILOTS = 300;
  private static final int RECORDED = 40;
  private static final int DATES = 5;

  /** The later dates of the record are the same days again, under discounts. */
  private static final int WEEKS_LATER = 20;

  private static final Trial TRIAL = Trial.of(30, 3000, 1, "2027-03-01..2027-04-23", "2027-04-26");
  private static final Scenario RECORD =
      TRIAL
          .before()
          .select(DateChoice.ALL.among(TRIAL.before().network().dates(), Weekdays.WORKING));
  private static final Schedule SCHEDULE = TRIAL.result().schedule();
  private static final Baseline BASELINE = Baseline.of(RECORD);

  @ParameterizedTest
  @CsvSource({"0, 0", "0.5, 4"})
  void rangesHoldTheTruth(double participation, double elasticity) {
    Behaviour truth =
        Behaviour.DEFAULT.with(
            Map.of(Parameter.PARTICIPATION, participation, Parameter.ELASTICITY, elasticity));
    Scenario scenario = RECORD.withNetwork(RECORD.network().withBehaviour(truth));
    Network network = scenario.network();
    SortedMap<LocalDate, int[]> seen = new TreeMap<>();
    Panel.usersOf(SimulatedCounters.of(scenario, SCHEDULE, 1000, Trial.WORK))
        .forEach((date, users) -> seen.put(date.plusWeeks(WEEKS_LATER), users));
    Groups groups = new Groups(everySecondCell(0), everySecondCell(1));
    Panel panel = new Panel(network, Panel.usersOf(BASELINE), seen, groups.all());
    Responses responses = new Responses(scenario, BASELINE, SCHEDULE, 1, Trial.WORK);
    boolean[] discounted = Groups.discountedNodes(network, SCHEDULE);
    Periods all = new Periods(panel, panel.before(), panel.during(), groups.all());
    Map<Scope, Double> effects = new EnumMap<>(Scope.class);
    for (Scope scope : Scope.values()) {
      effects.put(scope, new Effect(scope, all, groups, discounted).under(responses.promised(all)));
    }

    Map<String, Integer> held = new TreeMap<>();
    Random random = new Random(1);
    for (int pilot = 0; pilot < PILOTS; pilot++) {
      Periods periods = draw(panel, groups, random);
      effects.forEach(
          (scope, effect) ->
              note(
                  held,
                  scope.key(),
                  new Effect(scope, periods, groups, discounted).estimate(),
                  effect));
      Map<String, Estimate> fitted =
          new BehaviourFit(periods, groups, responses, Trial.WORK).estimates();
      Measurement.FITTED.forEach(it -> note(held, it.key(), fitted.get(it.key()), truth.get(it)));
    }

    // No range passes below 0, so parameters that are both 0 are seldom missed.
    assertThat(held)
        .hasSize(6)
        .allSatisfy(
            (what, count) ->
                assertThat((double) count / PILOTS)
                    .as(what)
                    .isBetween(0.84, participation == 0 && !isEffect(what) ? 1 : 0.96));
  }

  private static boolean isEffect(String key) {
    return !Parameter.keys(Measurement.FITTED).contains(key);
  }

  private static int[] everySecondCell(int first) {
    return IntStream.iterate(
            first, cell -> cell < RECORD.network().cells().size(), cell -> cell + 2)
        .toArray();
  }

  /** For each working day of the week, one week's date comes before and another's during. */
  private static Periods draw(Panel panel, Groups groups, Random random) {
    int[] earlier = new int[DATES];
    int[] later = new int[DATES];
    for (int weekday = 0; weekday < DATES; weekday++) {
      int[] weeks = random.ints(0, RECORDED / DATES).distinct().limit(2).toArray();
      earlier[weekday] = DATES * weeks[0] + weekday;
      later[weekday] = RECORDED + DATES * weeks[1] + weekday;
    }
    return new Periods(panel, earlier, later, groups.all());
  }

  private static void note(
      Map<String, Integer> held, String what, Estimate estimate, double truth) {
    held.merge(what, estimate.holds(truth) ? 1 : 0, Integer::sum);
  }
}
