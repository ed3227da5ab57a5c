package offpeak.solver.search;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Settings;

/**
 * The shape of a simple tariff, and which lever stands where in it.
 *
 * <p>A <em>member</em> is what joins a group: a cell that has a lever, or else the whole network. A
 * <em>layer</em> is a set of classes that share their percentages. A group has a <em>row</em> of
 * levels, one for each slot, in each layer. A choice holds the rows of group 1, of group 2 and so
 * on, and then each member's group, where 0 is none.
 */
final class TariffGrid {
  static final int NONE = -1;

  final Network network;
  final int slots;
  final int layers;
  final int members;
  final int groups;
  final int windows;

  /** Whether the last slot ends at midnight, so that a window can go on into the first. */
  final boolean wraps;

  final boolean[] openSlot;

  /** For each cell and each class; {@link #NONE} for one that gets no discount. */
  final int[] memberOfCell;

  final int[] layerOfClass;

  private final int[] leverAt;

  static TariffGrid ofCells(Problem problem, Levers levers) {
    Network network = problem.scenario().network();
    Settings settings = problem.settings();
    int sharing = settings.restrictions().commonSchedule() ? network.contracts().size() : 1;
    return new TariffGrid(problem, levers, cell -> cell, klass -> klass / sharing);
  }

  static TariffGrid ofNetwork(Problem problem, Levers levers) {
    return new TariffGrid(problem, levers, cell -> 0, klass -> 0);
  }

  /** Cells with the same key are one member, and classes with the same key one layer. */
  private TariffGrid(
      Problem problem, Levers levers, IntUnaryOperator cellKey, IntUnaryOperator classKey) {
    Settings settings = problem.settings();
    network = problem.scenario().network();
    slots = network.slots();
    int[] places =
        IntStream.range(0, levers.leverAt.length)
            .filter(place -> levers.leverAt[place] != Levers.NONE)
            .toArray();
    int[] cellKeys = keys(places, place -> cellKey.applyAsInt(levers.nodeAt[place] / slots));
    int[] classKeys = keys(places, place -> classKey.applyAsInt(levers.classAt[place]));
    members = cellKeys.length;
    layers = classKeys.length;
    memberOfCell = positions(network.cells().size(), cellKey, cellKeys);
    layerOfClass = positions(network.classes(), classKey, classKeys);
    for (String id : settings.restrictions().excludedCells()) {
      memberOfCell[network.cellIndex().find(id)] = NONE;
    }
    groups = settings.groups() == 0 ? members : Math.min(members, settings.groups());
    windows = settings.windows() == 0 ? slots : Math.min(slots, settings.windows());
    wraps = slots * network.day().slotMinutes() == 24 * 60;
    openSlot = new boolean[slots];
    Arrays.fill(openSlot, true);
    settings.restrictions().excludedSlots().forEach(slot -> openSlot[slot] = false);
    leverAt = new int[members * layers * slots];
    Arrays.fill(leverAt, NONE);
    for (int place : places) {
      int node = levers.nodeAt[place];
      int row = memberOfCell[node / slots] * layers + layerOfClass[levers.classAt[place]];
      leverAt[row * slots + node % slots] = levers.leverAt[place];
    }
  }

  private static int[] keys(int[] places, IntUnaryOperator key) {
    return Arrays.stream(places).map(key).distinct().sorted().toArray();
  }

  private static int[] positions(int size, IntUnaryOperator key, int[] keys) {
    return IntStream.range(0, size)
        .map(one -> Math.max(NONE, Arrays.binarySearch(keys, key.applyAsInt(one))))
        .toArray();
  }

  /** The levels of one group: its rows, one after the other. */
  int width() {
    return layers * slots;
  }

  int rows() {
    return groups * layers;
  }

  /** Whether each member has a group of its own, and never leaves it. */
  boolean groupEach() {
    return groups == members;
  }

  /** The lever of a member at a position within the {@link #width}, or {@link #NONE}. */
  int lever(int member, int at) {
    return leverAt[member * width() + at];
  }

  int[] emptyChoice() {
    return new int[groups * width() + members];
  }

  /** Where a choice holds a group's first level. */
  int startOf(int group) {
    return (group - 1) * width();
  }

  /** A group's level at a position within the {@link #width}. */
  int level(int[] choice, int group, int at) {
    return group == 0 ? 0 : choice[startOf(group) + at];
  }

  int groupOf(int[] choice, int member) {
    return groupEach() ? member + 1 : choice[groups * width() + member];
  }

  void join(int[] choice, int member, int group) {
    choice[groups * width() + member] = group;
  }

  /** The members of each group, from group 0 on. */
  int[][] membersByGroup(int[] choice) {
    int[] sizes = new int[groups + 1];
    IntStream.range(0, members).forEach(member -> sizes[groupOf(choice, member)]++);
    int[][] byGroup = Arrays.stream(sizes).mapToObj(int[]::new).toArray(int[][]::new);
    for (int member = members - 1; member >= 0; member--) {
      int group = groupOf(choice, member);
      byGroup[group][--sizes[group]] = member;
    }
    return byGroup;
  }

  /** The sum of some members' curves in a layer, by {@code slot × levels + level}. */
  double[] summed(double[] curves, int levels, int[] some, int layer) {
    double[] sums = new double[slots * levels];
    for (int member : some) {
      for (int slot = 0; slot < slots; slot++) {
        int lever = lever(member, layer * slots + slot);
        for (int level = 1; lever != NONE && level < levels; level++) {
          sums[slot * levels + level] += curves[lever * levels + level] - curves[lever * levels];
        }
      }
    }
    return sums;
  }

  /** What a member's curves add up to in a group, over no discounts. */
  double summedIn(double[] curves, int levels, int[] choice, int member, int group) {
    double sum = 0;
    for (int at = 0; group > 0 && at < width(); at++) {
      int lever = lever(member, at);
      if (lever != NONE) {
        sum += curves[lever * levels + level(choice, group, at)] - curves[lever * levels];
      }
    }
    return sum;
  }

  /** Whether a row of levels keeps to the limit on windows, and to the open slots. */
  boolean allows(int[] row) {
    int starts = 0;
    int before = wraps ? row[slots - 1] : 0;
    for (int slot = 0; slot < slots; slot++) {
      if (row[slot] > 0 && !openSlot[slot]) {
        return false;
      }
      starts += row[slot] > 0 && row[slot] != before ? 1 : 0;
      before = row[slot];
    }
    return starts <= windows;
  }
}
