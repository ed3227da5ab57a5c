package offpeak.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The position of each id in a list of cells, contracts or applications. */
public final class IdIndex {
  private final String kind;
  private final Map<String, Integer> positions = new HashMap<>();

  <T> IdIndex(String kind, List<T> entries, Function<T, String> id) {
    this.kind = kind;
    for (T entry : entries) {
      if (positions.putIfAbsent(id.apply(entry), positions.size()) != null) {
        throw new BadInputException(Wording.named(kind, id.apply(entry)) + " is listed twice");
      }
    }
  }

  /** The id's position, or −1. */
  public int find(String id) {
    return positions.getOrDefault(id, -1);
  }

  /** The id's position; an unknown id is bad input. */
  public int require(String id) {
    int position = find(id);
    if (position < 0) {
      throw new BadInputException("unknown " + Wording.named(kind, id));
    }
    return position;
  }
}
