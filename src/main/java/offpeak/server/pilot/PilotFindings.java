package offpeak.server.pilot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import offpeak.model.Behaviour;
import offpeak.model.Parameter;
import offpeak.model.Wording;
import offpeak.pilot.Estimate;
import offpeak.pilot.Measurement;
import offpeak.pilot.Measurement.InCell;
import offpeak.pilot.Measurement.Outcome;
import offpeak.pilot.PilotWords;
import offpeak.pilot.Scope;

/**
 * What a pilot's page says of a measurement.
 *
 * @param basis which dates were compared
 * @param cells the treated cells, those that fell furthest short of their promise first
 * @param canAdopt whether any parameter is known closely enough to plan with
 */
record PilotFindings(
    String verdict,
    List<String> reading,
    List<String> warnings,
    String basis,
    boolean controlled,
    List<Shown> effects,
    List<Shown> behaviour,
    List<String> limits,
    List<CellLine> cells,
    int allCells,
    boolean canAdopt) {
  private static final int MOST_CELLS = 100;

  /** An estimate and its range, beside what the run expected. */
  record Shown(
      String id, String label, String value, String range, String expected, boolean told) {}

  /**
   * A cell, with the changes that were promised and seen in its busy hour and its discounted ones.
   */
  record CellLine(
      InCell cell, String busyPromised, String busySeen, String cheapPromised, String cheapSeen) {}

  static PilotFindings of(Measurement measured, Behaviour assumed) {
    return new PilotFindings(
        PilotWords.verdict(measured),
        PilotWords.reading(measured),
        PilotWords.warnings(measured),
        "%s with discounts against %s without, like days with like"
            .formatted(dates(measured, true), dates(measured, false)),
        measured.controlled(),
        effects(measured),
        behaviour(measured, assumed),
        PilotWords.limits(measured),
        measured.cells().stream()
            .sorted(
                Comparator.comparingDouble(
                    it -> (it.busyHour().promised() - it.busyHour().seen()) / it.capacity()))
            .limit(MOST_CELLS)
            .map(PilotFindings::line)
            .toList(),
        measured.cells().size(),
        !measured.told().isEmpty());
  }

  private static String dates(Measurement measured, boolean during) {
    return Wording.counted(
        measured.dates().stream().filter(it -> it.during() == during).count(), "date");
  }

  private static List<Shown> effects(Measurement measured) {
    List<Shown> shown = new ArrayList<>();
    for (Scope scope : Scope.values()) {
      Estimate effect = measured.effect(scope);
      if (effect != null) {
        shown.add(
            new Shown(
                scope.key(),
                scope.label(),
                PilotWords.signed(effect.estimate()),
                PilotWords.range(effect),
                PilotWords.signed(measured.predicted().getOrDefault(scope.key(), 0.0)),
                !effect.holds(0)));
      }
    }
    return shown;
  }

  private static List<Shown> behaviour(Measurement measured, Behaviour assumed) {
    List<Shown> shown = new ArrayList<>();
    for (Parameter parameter : Measurement.FITTED) {
      Estimate fitted = measured.behaviour().get(parameter.key());
      if (fitted != null) {
        Estimate value = fitted.rounded();
        shown.add(
            new Shown(
                parameter.key(),
                parameter.label(),
                parameter.show(value.estimate()),
                parameter.show(value.low()) + " to " + parameter.show(value.high()),
                parameter.show(assumed.get(parameter)),
                measured.told().containsKey(parameter)));
      }
    }
    return shown;
  }

  private static CellLine line(InCell cell) {
    Outcome busy = cell.busyHour();
    Outcome cheap = cell.discounted();
    return new CellLine(
        cell,
        change(busy.promised(), busy),
        change(busy.seen(), busy),
        change(cheap.promised(), cheap),
        change(cheap.seen(), cheap));
  }

  private static String change(double load, Outcome outcome) {
    return outcome.implied() > 0 ? PilotWords.signed(load / outcome.implied() - 1) : "–";
  }
}
