package offpeak.server.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.IdIndex;
import offpeak.model.Network;

/**
 * For each position in a network's lists, the key by which stored customers name that entry. Any
 * distinct keys are correct; the more of them a revision keeps, the more customers it can share.
 */
record Keys(int[] cells, int[] contracts, int[] applications) {
  private static final int UNSET = -1;

  static Keys first(Network network) {
    return new Keys(
        IntStream.range(0, network.cells().size()).toArray(),
        IntStream.range(0, network.contracts().size()).toArray(),
        IntStream.range(0, network.applications().size()).toArray());
  }

  /** The keys of the next revision, where these are the keys of {@code before}. */
  Keys carriedOver(Network before, Network after) {
    return new Keys(
        carry(cells, before.cellIndex(), after.cells(), Cell::id),
        carry(contracts, before.contractIndex(), after.contracts(), Contract::id),
        carry(applications, before.applicationIndex(), after.applications(), Application::id));
  }

  /** An id keeps its key. A new id in the place of one that is gone is taken for a rename. */
  private static <T> int[] carry(int[] old, IdIndex before, List<T> after, Function<T, String> id) {
    int[] keys = new int[after.size()];
    boolean[] kept = new boolean[old.length];
    for (int position = 0; position < keys.length; position++) {
      int earlier = before.find(id.apply(after.get(position)));
      keys[position] = earlier < 0 ? UNSET : old[earlier];
      if (earlier >= 0) {
        kept[earlier] = true;
      }
    }
    int next = end(old);
    for (int position = 0; position < keys.length; position++) {
      if (keys[position] == UNSET) {
        keys[position] = position < old.length && !kept[position] ? old[position] : next++;
      }
    }
    return keys;
  }

  /** The other way round: for each key, its position. */
  Keys positions() {
    return new Keys(invert(cells), invert(contracts), invert(applications));
  }

  private static int[] invert(int[] keys) {
    int[] positions = new int[end(keys)];
    Arrays.fill(positions, UNSET);
    for (int position = 0; position < keys.length; position++) {
      positions[keys[position]] = position;
    }
    return positions;
  }

  private static int end(int[] keys) {
    return Arrays.stream(keys).max().orElse(UNSET) + 1;
  }
}
