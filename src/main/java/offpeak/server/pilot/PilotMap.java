package offpeak.server.pilot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.model.Network;
import offpeak.model.Pilot;
import offpeak.simulation.Baseline;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * A pilot's cells with their past load.
 *
 * @param treated the users of the mean treated cell in each slot
 * @param control the same for the controls
 */
public record PilotMap(
    List<String> times, List<Double> treated, List<Double> control, List<Place> cells) {
  /** A cell of the network, with its highest mean load in any slot. */
  @Schema(name = "PilotPlace")
  public record Place(
      String id,
      @Nullable Double lat,
      @Nullable Double lon,
      @Schema(description = "treated, control or other") String group,
      double busyLoad,
      int capacity) {}

  static PilotMap of(Pilot plan, Baseline baseline) {
    Network network = baseline.network();
    Map<String, String> groups = new HashMap<>();
    plan.treated().forEach(id -> groups.put(id, "treated"));
    plan.control().forEach(id -> groups.put(id, "control"));
    List<Place> places = new ArrayList<>();
    for (Cell cell : network.cells()) {
      double busy = network.nodesOf(places.size()).mapToDouble(baseline::meanUsers).max().orElse(0);
      places.add(
          new Place(
              cell.id(),
              cell.lat(),
              cell.lon(),
              groups.getOrDefault(cell.id(), "other"),
              busy,
              cell.capacity()));
    }
    return new PilotMap(
        network.day().clocks(),
        meanDay(plan.treated(), baseline),
        meanDay(plan.control(), baseline),
        places);
  }

  private static List<Double> meanDay(List<String> ids, Baseline baseline) {
    Network network = baseline.network();
    int[] cells = ids.stream().mapToInt(network.cellIndex()::require).toArray();
    return IntStream.range(0, network.slots())
        .mapToObj(
            slot ->
                Arrays.stream(cells)
                    .mapToDouble(cell -> baseline.meanUsers(network.node(cell, slot)))
                    .average()
                    .orElse(0))
        .toList();
  }
}
