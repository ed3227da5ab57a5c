package offpeak.intake.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.Cell;
import offpeak.model.Limits;
import offpeak.model.Origin;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Which of the scenario's cells each cell of the records becomes. */
public final class CellPlan {
  /** The target of a seen cell that the scenario does not have. */
  public static final int LEFT_OUT = -1;

  private static final int LEAST_CAPACITY = 5;
  private static final Pattern DIGITS = Pattern.compile("\\d+");

  /** One cell of the scenario, and the seen cells that it stands for. */
  record Group(String id, CellFacts facts, int[] members, boolean zone) {}

  private final List<Group> groups;
  private final SeenCells seen;
  private final int[] target;
  private final Notes notes;

  /** Plans the {@code used} cells, in an order that does not depend on the order of the records. */
  public CellPlan(SeenCells seen, BitSet used, @Nullable Integer zones, Notes notes, Work work) {
    this(seen, groups(seen, used, zones, notes, work), notes);
  }

  /** Plans the cells and zones of another scenario, as far as {@code used} cells are in them. */
  public static CellPlan like(List<Cell> others, SeenCells seen, BitSet used, Notes notes) {
    return new CellPlan(seen, KnownCells.match(others, seen, used, notes), notes);
  }

  private static List<Group> groups(
      SeenCells seen, BitSet used, @Nullable Integer zones, Notes notes, Work work) {
    SortedMap<String, Group> sorted = new TreeMap<>();
    used.stream()
        .forEach(
            cell ->
                sorted.put(
                    sortKey(seen.id(cell)),
                    new Group(seen.id(cell), seen.facts(cell), new int[] {cell}, false)));
    List<Group> cells = List.copyOf(sorted.values());
    return zones == null ? cells : Zones.of(cells, zones, notes, work);
  }

  private CellPlan(SeenCells seen, List<Group> groups, Notes notes) {
    this.groups = groups;
    this.seen = seen;
    this.notes = notes;
    Limits.requireAtMost(groups.size(), Limits.CELLS, "cells (--zones groups them)");
    this.target = new int[seen.size()];
    Arrays.fill(target, LEFT_OUT);
    for (int group = 0; group < groups.size(); group++) {
      for (int member : groups.get(group).members()) {
        target[member] = group;
      }
    }
  }

  /** Puts C2 before C10: each number is preceded by its length. */
  private static String sortKey(String id) {
    return DIGITS
        .matcher(id)
        .replaceAll(number -> "0" + (char) ('\u0100' + number.group().length()) + number.group());
  }

  public int size() {
    return groups.size();
  }

  /** The position in the scenario of a seen cell that is used. */
  public int target(int seenCell) {
    return target[seenCell];
  }

  /** The cells, given the users at each node; a capacity that no file gives is the peak load. */
  public List<Cell> cells(long[] users) {
    int slots = users.length / size();
    List<Cell> cells = new ArrayList<>();
    for (Group group : groups) {
      long peak =
          Arrays.stream(users, cells.size() * slots, (cells.size() + 1) * slots).max().orElse(0);
      Limits.requireAtMost(
          peak, Limits.USERS_AT_NODE, "users at once in the cell " + Words.quoted(group.id()));
      cells.add(cell(group, (int) peak));
    }
    long estimated = groups.stream().filter(group -> group.facts().capacity() == null).count();
    if (estimated > 0) {
      notes.estimated(
          ("The capacity of %s is the peak load, but at least %s, so none of them is overloaded."
                  + " Give true capacities in a cell list (--cells).")
              .formatted(Words.count(estimated, "cell"), LEAST_CAPACITY));
    }
    long withoutThreshold =
        groups.stream().filter(group -> group.facts().threshold() == null).count();
    if (withoutThreshold > 0) {
      notes.estimated(
          "The threshold of %s, the load up to which users are fully satisfied, is 32%% of the capacity."
              .formatted(Words.count(withoutThreshold, "cell")));
    }
    return cells;
  }

  private Cell cell(Group group, int peak) {
    CellFacts facts = group.facts();
    int least = Math.max(LEAST_CAPACITY, Objects.requireNonNullElse(facts.threshold(), 0));
    int capacity = Objects.requireNonNullElse(facts.capacity(), Math.max(least, peak));
    int threshold = Objects.requireNonNullElse(facts.threshold(), Cell.usualThreshold(capacity));
    Position position = facts.position();
    return new Cell(
        group.id(),
        capacity,
        threshold,
        position == null ? null : position.lat(),
        position == null ? null : position.lon(),
        facts.capacity() == null ? Origin.GUESSED : facts.origin(),
        group.zone() ? Arrays.stream(group.members()).mapToObj(seen::id).toList() : List.of());
  }
}
