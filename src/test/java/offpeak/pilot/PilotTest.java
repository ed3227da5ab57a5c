package offpeak.pilot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import offpeak.formats.PilotJson;
import offpeak.formats.ResultFile;
import offpeak.model.Background;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.DateChoice;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Pilot;
import offpeak.model.Pilot.Outlook;
import offpeak.model.Result;
import offpeak.model.Scenario;
import offpeak.pilot.Measurement.OnDate;
import offpeak.simulation.Baseline;
import org.junit.jupiter.api.Test;

class PilotTest {
  private static final Trial TRIAL =
      Trial.of(20, 3000, 1, "2027-03-01..2027-03-07", "2027-03-08..2027-03-14");
  private static final Baseline NO_EFFECT = TRIAL.counters(0, 0, 1);
  private static final Network NETWORK = TRIAL.before().network();

  /** A load as a function of its date, its node and what it was. */
  private interface Edit {
    int users(LocalDate date, int node, int users);
  }

  private static Baseline edited(Baseline counters, Edit edit) {
    Network network = counters.network();
    SortedMap<LocalDate, Loads> byDate = new TreeMap<>();
    Panel.usersOf(counters)
        .forEach(
            (date, users) -> {
              int[][] loads = new int[network.classes()][network.nodes()];
              Arrays.setAll(loads[0], node -> edit.users(date, node, users[node]));
              byDate.put(date, new Loads(loads));
            });
    Loads none = Loads.none(network.classes(), network.nodes());
    return new Baseline(
        network.withDatedBackground(new Background(none, byDate)),
        Collections.nCopies(byDate.size(), none));
  }

  private static String id(int cell) {
    return NETWORK.cells().get(cell).id();
  }

  private static Result plan(PilotRequest request) {
    return PilotPlanner.plan(TRIAL.before(), TRIAL.result(), request, Trial.WORK);
  }

  @Test
  void findsAKnownEffectWhileAllTrafficGrows() {
    boolean[] discounted = Groups.discountedNodes(NETWORK, TRIAL.result().schedule());
    Baseline same = Baseline.of(TRIAL.before());
    List<LocalDate> dates = TRIAL.later().network().dates();
    Measurement measured =
        TRIAL.measure(
            edited(
                NO_EFFECT,
                (date, node, users) ->
                    (discounted[node] ? 12 : 10) * same.users(dates.indexOf(date), node)));

    assertThat(measured.effect(Scope.DISCOUNTED).estimate()).isCloseTo(0.2, within(1e-9));
    assertThat(measured.effect(Scope.OTHER).estimate()).isCloseTo(0, within(1e-9));
    assertThat(PilotWords.verdict(measured)).startsWith("Load rose by 20.0%");
    assertThat(measured.warnings())
        .anyMatch(it -> it.contains("controls' load changed by +900.0%"));
  }

  @Test
  void comparesAWeekendWithAWeekend() {
    Baseline weekend = NO_EFFECT.select(DateChoice.parse("2027-03-13,2027-03-14").listed());
    Baseline same = Baseline.of(TRIAL.before());
    Measurement measured =
        TRIAL.measure(
            edited(
                weekend, (date, node, users) -> same.users(date.getDayOfWeek().ordinal(), node)));

    assertThat(measured.cells())
        .allSatisfy(
            cell ->
                assertThat(cell.discounted().seen())
                    .isCloseTo(cell.discounted().implied(), within(1e-6)));
  }

  @Test
  void reportsAnOutageAndLeavesItOut() {
    Measurement whole = TRIAL.measure(NO_EFFECT);
    Measurement measured =
        TRIAL.measure(
            edited(
                NO_EFFECT,
                (date, node, users) ->
                    node < NETWORK.slots() && date.getDayOfMonth() <= 10 ? 0 : users));

    assertThat(measured.warnings())
        .anyMatch(it -> it.contains("outage") && it.contains('"' + id(0) + "\" on 3 dates"));
    assertThat(measured.effect(Scope.DAY).estimate())
        .isCloseTo(whole.effect(Scope.DAY).estimate(), within(0.01));
  }

  @Test
  void reportsMissingCellsAndDates() {
    Baseline fewer =
        NO_EFFECT.select(DateChoice.parse("2027-03-08,2027-03-10..2027-03-12").listed());
    List<Cell> cells = new ArrayList<>(NETWORK.cells());
    cells.set(2, new Cell("renamed", 10, 3));
    Measurement measured =
        TRIAL.measure(new Baseline(fewer.network().withCells(cells), fewer.priced()));

    assertThat(measured.warnings())
        .contains(
            "There are no loads for 2027-03-09.",
            "The later loads lack 1 cell, left out: \"%s\".".formatted(id(2)));
    assertThat(measured.cells()).hasSize(9);
    assertThat(measured.dates().stream().filter(OnDate::during)).hasSize(4);
  }

  @Test
  void reportsGroupsThatDriftedApart() {
    Baseline drifting =
        edited(
            Baseline.of(TRIAL.before()),
            (date, node, users) ->
                node / NETWORK.slots() % 2 == 0 ? users + users * date.getDayOfMonth() / 8 : users);
    Trial trial =
        new Trial(TRIAL.before().withNetwork(drifting.network()), TRIAL.later(), TRIAL.result());

    assertThat(PilotWords.warnings(trial.measure(NO_EFFECT)).get(0)).contains("drifted apart");
    assertThat(PilotWords.warnings(TRIAL.measure(NO_EFFECT))).isEmpty();
  }

  @Test
  void watchesWithoutControls() {
    Result watched =
        TRIAL.result().withPilot(PilotMeasurer.watching(NETWORK, TRIAL.result().schedule()));
    Measurement measured = TRIAL.with(watched).measure(TRIAL.counters(0.8, 0, 1));

    assertThat(measured.behaviour()).isEmpty();
    assertThat(measured.effect(Scope.DISCOUNTED).low()).isPositive();
    assertThat(PilotWords.reading(measured)).anyMatch(it -> it.contains("only before and after"));
    assertThat(PilotWords.warnings(measured)).noneMatch(it -> it.contains("whole day"));
    assertThat(PilotWords.warnings(TRIAL.with(watched).measure(TRIAL.counters(0.8, 4, 1))))
        .anyMatch(it -> it.startsWith("The whole day's load changed by +"));
    assertThat(PilotJson.readMeasurement(PilotJson.toTree(measured).toString()))
        .isEqualTo(measured);
  }

  @Test
  void refusesTheDatesThatItWasPlannedOn() {
    assertThatThrownBy(() -> TRIAL.measure(Baseline.of(TRIAL.before())))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("planned on");
  }

  @Test
  void plansAPilotThatItsFileKeeps() throws IOException {
    Result planned = plan(new PilotRequest(6, List.of(), List.of(), 14));
    Pilot pilot = planned.pilot();
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    ResultFile.write(planned, NETWORK, file);

    assertThat(pilot.treated())
        .hasSize(6)
        .isEqualTo(Groups.ids(NETWORK, Groups.discountedCells(NETWORK, planned.schedule())));
    assertThat(pilot.control()).hasSize(12);
    assertThat(pilot.outlook().cost()).isEqualTo(14 * planned.simulated().report().spend().mean());
    assertThat(pilot.outlook().canTell()).isTrue();
    assertThat(ResultFile.read(new ByteArrayInputStream(file.toByteArray()), NETWORK).pilot())
        .isEqualTo(pilot);
  }

  @Test
  void saysWhatWouldBeEnough() {
    Network network = NETWORK.withBehaviour(new Behaviour(0.2, 0.3, 0.4));
    Scenario reluctant = TRIAL.before().withNetwork(network);
    IntFunction<Outlook> lasting =
        days ->
            PilotPlanner.plan(
                    reluctant,
                    TRIAL.result(),
                    new PilotRequest(null, List.of(id(0), id(2), id(4)), List.of(), days),
                    Trial.WORK)
                .pilot()
                .outlook();
    Outlook brief = lasting.apply(1);

    assertThat(PilotWords.verdict(brief)).contains("too small to tell");
    assertThat(lasting.apply(brief.enoughLength()).canTell()).isTrue();
    assertThat(lasting.apply(brief.enoughLength() - 1).canTell()).isFalse();
  }

  @Test
  void refusesCellsThatCannotBeTreated() {
    assertThatThrownBy(() -> plan(new PilotRequest(null, List.of(id(1)), List.of(), 14)))
        .hasMessageContaining("no discount in the cell");
    assertThatThrownBy(() -> plan(new PilotRequest(null, List.of("nowhere"), List.of(), 14)))
        .hasMessageContaining("unknown cell");
    assertThatThrownBy(() -> plan(new PilotRequest(11, List.of(), List.of(), 14)))
        .hasMessageContaining("at most 10");
  }
}
