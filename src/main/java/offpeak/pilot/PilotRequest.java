package offpeak.pilot;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Checks;
import offpeak.model.Limits;
import offpeak.model.Network;
import offpeak.model.Pilot;
import offpeak.model.Schedule;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * What an analyst asks of a pilot.
 *
 * @param treated how many cells to choose; null leaves that to Offpeak
 * @param treatedCells the analyst's own choice, or none
 * @param controlCells the analyst's own controls, or none
 * @param length the days on which the discounts run
 */
public record PilotRequest(
    @Nullable Integer treated, List<String> treatedCells, List<String> controlCells, int length) {
  public static final int USUAL_LENGTH = 14;
  public static final int LONGEST = 182;

  public PilotRequest {
    treatedCells = List.copyOf(treatedCells);
    controlCells = List.copyOf(controlCells);
    Checks.within(length, 1, LONGEST, "length");
    if (treated != null) {
      Checks.within(treated, 1, Limits.CELLS, "treated");
      if (!treatedCells.isEmpty()) {
        throw new BadInputException("give the number of treated cells or their ids, not both");
      }
    }
  }

  /** Refuses at once what no choice of cells could meet. */
  public void check(Network network, Schedule schedule) {
    if (PilotDates.recorded(network).size() < 2) {
      throw new BadInputException("a pilot needs a scenario with at least two dates");
    }
    List<String> offered = Groups.ids(network, PilotMeasurer.requireDiscounts(network, schedule));
    Set<String> open = new HashSet<>(offered);
    Set<String> listed = new HashSet<>();
    for (String id : Stream.concat(treatedCells.stream(), controlCells.stream()).toList()) {
      network.cellIndex().require(id);
      if (!listed.add(id)) {
        throw new BadInputException("the cell %s is listed twice".formatted(Wording.quoted(id)));
      }
    }
    for (String id : treatedCells) {
      if (!open.contains(id)) {
        throw new BadInputException(
            "the schedule has no discount in the cell %s, so it cannot be treated"
                .formatted(Wording.quoted(id)));
      }
    }
    controlCells.forEach(open::remove);
    int wanted = treated == null ? Math.max(1, treatedCells.size()) : treated;
    if (wanted > open.size()) {
      throw new BadInputException(
          "treated must be at most %s: no more cells that could be treated have a discount"
              .formatted(open.size()));
    }
    int controls = controlCells.isEmpty() ? network.cells().size() - wanted : controlCells.size();
    if (controls < Pilot.FEWEST_CONTROLS) {
      throw new BadInputException(
          "a pilot needs at least %s control cells, and this one would have %s"
              .formatted(Pilot.FEWEST_CONTROLS, controls));
    }
  }
}
