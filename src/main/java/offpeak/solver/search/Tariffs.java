package offpeak.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Schedule;

/**
 * The family of simple tariffs, in the terms of a {@link TariffGrid}. Its decisions are the rows,
 * and then each member's group. A change of a row sets a run of slots to one level: that moves the
 * edge of a window, opens or closes one, or gives it another level.
 */
final class Tariffs extends Family {
  /** A member looks at no more groups than this at a time, lest many groups cost their square. */
  static final int MOST_GROUPS_TRIED = 32;

  private static final int TRIES_TO_KICK = 20;

  final TariffGrid grid;

  Tariffs(Levers levers, TariffGrid grid) {
    super(levers);
    this.grid = grid;
  }

  @Override
  public int decisions() {
    return grid.rows() + (grid.groupEach() ? 0 : grid.members);
  }

  @Override
  public int freedom() {
    return decisions() + grid.rows() * (Math.min(grid.slots, 3 * grid.windows) - 1);
  }

  @Override
  public Schedule schedule(int[] choice) {
    Network network = grid.network;
    double[][] discounts = new double[network.classes()][network.nodes()];
    for (int klass = 0; klass < discounts.length; klass++) {
      int layer = grid.layerOfClass[klass];
      for (int node = 0; layer != TariffGrid.NONE && node < network.nodes(); node++) {
        int member = grid.memberOfCell[node / grid.slots];
        int group = member == TariffGrid.NONE ? 0 : grid.groupOf(choice, member);
        int level = grid.level(choice, group, layer * grid.slots + node % grid.slots);
        discounts[klass][node] = levers.ladder.money(level, network.listPrice(klass));
      }
    }
    return new Schedule(discounts);
  }

  @Override
  public int[] choiceOf(Schedule schedule) {
    int[] choice = grid.emptyChoice();
    Map<IntArrayList, Integer> groups = new HashMap<>();
    for (int cell = 0; cell < grid.memberOfCell.length; cell++) {
      int member = grid.memberOfCell[cell];
      int[] levels = levelsOf(schedule, cell);
      if (member != TariffGrid.NONE && Arrays.stream(levels).anyMatch(level -> level > 0)) {
        int next = groups.size() + 1;
        int group =
            grid.groupEach()
                ? member + 1
                : groups.computeIfAbsent(IntArrayList.wrap(levels), key -> next);
        grid.join(choice, member, group);
        System.arraycopy(levels, 0, choice, grid.startOf(group), levels.length);
      }
    }
    return choice;
  }

  private int[] levelsOf(Schedule schedule, int cell) {
    int[] levels = new int[grid.width()];
    for (int klass = 0; klass < grid.layerOfClass.length; klass++) {
      int layer = grid.layerOfClass[klass];
      for (int slot = 0; layer != TariffGrid.NONE && slot < grid.slots; slot++) {
        double percent = schedule.percent(grid.network, klass, grid.network.node(cell, slot));
        int at = layer * grid.slots + slot;
        levels[at] = Math.max(levels[at], levers.ladder.firstAbove(percent * (1 + 1e-12)) - 1);
      }
    }
    return levels;
  }

  @Override
  int[] setting(int[] choice) {
    int[] setting = new int[levers.size()];
    for (int member = 0; member < grid.members; member++) {
      int group = grid.groupOf(choice, member);
      for (int at = 0; at < grid.width(); at++) {
        if (grid.lever(member, at) != TariffGrid.NONE) {
          setting[grid.lever(member, at)] = grid.level(choice, group, at);
        }
      }
    }
    return setting;
  }

  @Override
  Changes changes(Curves curves, int[] choice) {
    int[][] members = grid.membersByGroup(choice);
    return decision ->
        decision < grid.rows()
            ? ofRow(curves, choice, decision, members[decision / grid.layers + 1])
            : ofMember(curves, choice, decision - grid.rows());
  }

  private List<Change> ofRow(Curves curves, int[] choice, int row, int[] members) {
    List<Change> changes = new ArrayList<>();
    double[] value = grid.summed(curves.value, curves.levels, members, row % grid.layers);
    double[] spend = grid.summed(curves.spend, curves.levels, members, row % grid.layers);
    int[] now = row(choice, row);
    for (int first = 0; members.length > 0 && first < grid.slots; first++) {
      int whole = lengthOfRunFrom(now, first);
      for (int length : whole > 1 ? new int[] {1, whole} : new int[] {1}) {
        for (int level = 0; level < curves.levels; level++) {
          if (level != now[first] && grid.allows(withRun(now, first, length, level))) {
            double more = 0;
            double dearer = 0;
            for (int slot = first; slot < first + length; slot++) {
              int at = slot % grid.slots * curves.levels;
              more += value[at + level] - value[at + now[first]];
              dearer += spend[at + level] - spend[at + now[first]];
            }
            changes.add(new Change(row, first, length, level, more, dearer));
          }
        }
      }
    }
    return changes;
  }

  /** The slots with one level from a slot on, if such a run starts there; else 0. */
  private int lengthOfRunFrom(int[] row, int first) {
    int end = grid.wraps ? first + grid.slots : grid.slots;
    int length = 1;
    while (first + length < end && row[(first + length) % grid.slots] == row[first]) {
      length++;
    }
    boolean starts =
        first == 0
            ? !grid.wraps || length == grid.slots || row[grid.slots - 1] != row[0]
            : row[first - 1] != row[first];
    return starts ? length : 0;
  }

  private List<Change> ofMember(Curves curves, int[] choice, int member) {
    List<Change> changes = new ArrayList<>();
    int now = grid.groupOf(choice, member);
    double value = grid.summedIn(curves.value, curves.levels, choice, member, now);
    double spend = grid.summedIn(curves.spend, curves.levels, choice, member, now);
    for (int tried = 0; tried <= Math.min(grid.groups, MOST_GROUPS_TRIED); tried++) {
      int group = tried == 0 ? 0 : (member + tried) % grid.groups + 1;
      if (group != now) {
        double more = grid.summedIn(curves.value, curves.levels, choice, member, group) - value;
        double dearer = grid.summedIn(curves.spend, curves.levels, choice, member, group) - spend;
        changes.add(new Change(grid.rows() + member, 0, 0, group, more, dearer));
      }
    }
    return changes;
  }

  @Override
  void apply(Change change, int[] choice) {
    int decision = change.decision();
    if (decision < grid.rows()) {
      put(
          withRun(row(choice, decision), change.first(), change.length(), change.level()),
          decision,
          choice);
    } else {
      grid.join(choice, decision - grid.rows(), change.level());
    }
  }

  @Override
  boolean lowers(Change change, int[] choice) {
    return change.decision() < grid.rows()
        ? change.level() < choice[change.decision() * grid.slots + change.first()]
        : change.level() == 0 || change.spend() < 0;
  }

  @Override
  void kick(int[] choice, SplittableRandom random) {
    if (!grid.groupEach() && random.nextBoolean()) {
      grid.join(choice, random.nextInt(grid.members), random.nextInt(grid.groups + 1));
      return;
    }
    int row = random.nextInt(grid.rows());
    for (int tries = 0; tries < TRIES_TO_KICK; tries++) {
      int[] now = row(choice, row);
      int first = random.nextInt(grid.slots);
      int length = Math.max(1, random.nextBoolean() ? lengthOfRunFrom(now, first) : 1);
      int[] kicked = withRun(now, first, length, random.nextInt(levers.levels()));
      if (grid.allows(kicked)) {
        put(kicked, row, choice);
        return;
      }
    }
  }

  @Override
  void lowerAny(int[] choice, SplittableRandom random) {
    int[] starts =
        IntStream.range(0, grid.rows() * grid.slots)
            .filter(at -> choice[at] > 0)
            .filter(at -> lengthOfRunFrom(row(choice, at / grid.slots), at % grid.slots) > 0)
            .toArray();
    int start = starts[random.nextInt(starts.length)];
    int[] now = row(choice, start / grid.slots);
    int first = start % grid.slots;
    int[] lower = withRun(now, first, lengthOfRunFrom(now, first), random.nextInt(now[first]));
    put(lower, start / grid.slots, choice);
  }

  int[] row(int[] choice, int row) {
    return Arrays.copyOfRange(choice, row * grid.slots, (row + 1) * grid.slots);
  }

  void put(int[] levels, int row, int[] choice) {
    System.arraycopy(levels, 0, choice, row * grid.slots, grid.slots);
  }

  private static int[] withRun(int[] row, int first, int length, int level) {
    int[] changed = row.clone();
    for (int slot = first; slot < first + length; slot++) {
      changed[slot % row.length] = level;
    }
    return changed;
  }
}
