package offpeak.server.publishing;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.tariff.Tariff;

/**
 * The only cells that a pilot's schedule covers, by their ids in the run's scenario. While it is in
 * force, no other schedule can be approved for the controls.
 */
public record PilotCells(List<String> treated, List<String> control) {
  public PilotCells {
    // A request may leave a list out.
    treated = Objects.requireNonNullElse(treated, List.of());
    control = Objects.requireNonNullElse(control, List.of());
  }

  /** Refuses unknown cells, a cell on both lists, and a discount outside the treated cells. */
  void check(Tariff tariff) {
    if (treated.isEmpty()) {
      throw new BadInputException("treated must name at least one cell");
    }
    Network network = tariff.network();
    Set<String> listed = new HashSet<>();
    for (String id : Stream.concat(treated.stream(), control.stream()).toList()) {
      if (id == null || network.cellIndex().find(id) < 0) {
        throw new BadInputException("the run's scenario has no cell \"%s\"".formatted(id));
      }
      if (!listed.add(id)) {
        throw new BadInputException("the pilot lists the cell \"%s\" twice".formatted(id));
      }
    }
    Set<String> discounted = Set.copyOf(treated);
    for (int cell = 0; cell < network.cells().size(); cell++) {
      String id = network.cells().get(cell).id();
      if (tariff.groupOf(cell).isPresent() && !discounted.contains(id)) {
        throw new BadInputException(
            "the run gives a discount in the cell \"%s\", which is not treated".formatted(id));
      }
    }
  }
}
