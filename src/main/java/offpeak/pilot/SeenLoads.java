package offpeak.pilot;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import offpeak.model.BadInputException;
import offpeak.model.Cell;
import offpeak.model.Day;
import offpeak.model.IdIndex;
import offpeak.model.Network;
import offpeak.simulation.Baseline;

/** The loads of a later scenario, laid out for the cells of an earlier one, which may be zones. */
final class SeenLoads {
  private final Network network;
  private final Baseline later;

  /** For each cell, the later cells whose loads add up to its own; none if any is missing. */
  private final int[][] sources;

  SeenLoads(Network network, Baseline later) {
    this.network = network;
    this.later = later;
    Day day = later.network().day();
    if (day.slots() != network.slots() || day.slotMinutes() != network.day().slotMinutes()) {
      throw new BadInputException(
          "the later loads have %s slots of %s minutes, but the earlier ones have %s of %s"
              .formatted(
                  day.slots(), day.slotMinutes(), network.slots(), network.day().slotMinutes()));
    }
    sources = network.cells().stream().map(this::sourcesOf).toArray(int[][]::new);
  }

  private int[] sourcesOf(Cell cell) {
    IdIndex index = later.network().cellIndex();
    int same = index.find(cell.id());
    if (same >= 0) {
      // Zones are numbered anew by each import, so an id alone proves nothing.
      List<String> members = later.network().cells().get(same).members();
      if (members.isEmpty() || Set.copyOf(members).equals(Set.copyOf(cell.members()))) {
        return new int[] {same};
      }
    }
    int[] members = cell.members().stream().mapToInt(index::find).toArray();
    return Arrays.stream(members).allMatch(member -> member >= 0) ? members : new int[0];
  }

  boolean has(int cell) {
    return sources[cell].length > 0;
  }

  /** The users by node on each of some dates. */
  SortedMap<LocalDate, int[]> on(List<LocalDate> dates) {
    SortedMap<LocalDate, int[]> byDate = new TreeMap<>();
    for (LocalDate date : dates) {
      int day = later.network().dates().indexOf(date);
      int[] users = new int[network.nodes()];
      for (int node = 0; node < users.length; node++) {
        for (int source : sources[node / network.slots()]) {
          users[node] += later.users(day, later.network().node(source, network.slotOf(node)));
        }
      }
      byDate.put(date, users);
    }
    return byDate;
  }
}
