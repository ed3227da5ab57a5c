package offpeak.editing;

import it.unimi.dsi.fastutil.objects.Object2IntMap;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Wording;

/**
 * Which entry of one list is which of another, by id. If the lists differ in the id at one position
 * and in no other, that entry counts as renamed.
 */
final class Pairing {
  static final int NONE = -1;

  private final String kind;
  private final List<String> before;
  private final List<String> after;
  private final int[] partner;

  Pairing(String kind, List<String> before, List<String> after) {
    this.kind = kind;
    this.before = before;
    this.after = after;
    this.partner = inStep() ? IntStream.range(0, before.size()).toArray() : partnersById();
  }

  private boolean inStep() {
    return before.size() == after.size()
        && IntStream.range(0, before.size())
                .filter(i -> !before.get(i).equals(after.get(i)))
                .limit(2)
                .count()
            < 2;
  }

  private int[] partnersById() {
    Object2IntMap<String> positions = new Object2IntOpenHashMap<>(after.size());
    for (int i = 0; i < after.size(); i++) {
      positions.put(after.get(i), i);
    }
    return before.stream().mapToInt(id -> positions.getOrDefault(id, NONE)).toArray();
  }

  /** The position in the second list of an entry of the first, or {@link #NONE}. */
  int partner(int position) {
    return partner[position];
  }

  /** The positions in the first list of the entries that both have. */
  int[] kept() {
    return IntStream.range(0, partner.length).filter(i -> partner[i] != NONE).toArray();
  }

  boolean keepsPositions() {
    return IntStream.range(0, partner.length).allMatch(i -> partner[i] == i);
  }

  /** What was renamed, added and removed. */
  List<String> lines() {
    List<String> lines = new ArrayList<>();
    List<String> removed = new ArrayList<>();
    String[] unpaired = after.toArray(String[]::new);
    for (int i = 0; i < partner.length; i++) {
      if (partner[i] == NONE) {
        removed.add(before.get(i));
        continue;
      }
      unpaired[partner[i]] = "";
      if (!before.get(i).equals(after.get(partner[i]))) {
        String old = Wording.named(kind, before.get(i));
        lines.add("Renamed %s to \"%s\"".formatted(old, after.get(partner[i])));
      }
    }
    List<String> added = Arrays.stream(unpaired).filter(id -> !id.isEmpty()).toList();
    if (!added.isEmpty()) {
      lines.add("Added " + ChangeWording.several(kind, added));
    }
    if (!removed.isEmpty()) {
      lines.add("Removed " + ChangeWording.several(kind, removed));
    }
    return lines;
  }
}
