package offpeak.tariff;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import offpeak.model.Network;
import offpeak.model.Schedule;

/**
 * The groups and windows of any schedule. A group is a set of cells with the same discounts in
 * every slot and class; cells without any discount form none.
 */
public final class Tariff {
  /** Percentages that differ by less are one: 15% of two prices does not come back exactly. */
  private static final double PERCENT_STEPS = 1e9;

  private static final int LETTERS = 26;

  /**
   * Cells with the same discounts.
   *
   * @param label A for the group with the most real cells, then B, and AA after Z
   * @param cells positions in the network, ascending
   * @param realCells how many cells operations know them as
   */
  public record Group(String label, List<Integer> cells, int realCells) {}

  /** The windows that some classes have in common. */
  public record Offer(List<Integer> classes, List<Window> windows) {}

  private final Network network;
  private final Schedule schedule;
  private final List<Group> groups = new ArrayList<>();
  private final int[] groupOfCell;

  private Tariff(Network network, Schedule schedule) {
    this.network = network;
    this.schedule = schedule;
    this.groupOfCell = new int[network.cells().size()];
    Arrays.fill(groupOfCell, -1);
    for (Group unlabelled : largestFirst()) {
      unlabelled.cells.forEach(cell -> groupOfCell[cell] = groups.size());
      groups.add(new Group(label(groups.size()), unlabelled.cells, unlabelled.realCells));
    }
  }

  public static Tariff of(Network network, Schedule schedule) {
    return new Tariff(network, schedule);
  }

  private List<Group> largestFirst() {
    Map<CellDay, List<Integer>> alike = new LinkedHashMap<>();
    for (int cell = 0; cell < groupOfCell.length; cell++) {
      CellDay day = new CellDay(cell);
      if (day.discounted) {
        alike.computeIfAbsent(day, first -> new ArrayList<>()).add(cell);
      }
    }
    return alike.values().stream()
        .map(cells -> new Group("", List.copyOf(cells), realCells(cells)))
        .sorted(Comparator.comparingInt(Group::realCells).reversed())
        .toList();
  }

  private int realCells(List<Integer> cells) {
    return cells.stream().mapToInt(cell -> network.cells().get(cell).realCells().size()).sum();
  }

  private static String label(int position) {
    String last = String.valueOf((char) ('A' + position % LETTERS));
    return position < LETTERS ? last : label(position / LETTERS - 1) + last;
  }

  public Network network() {
    return network;
  }

  /** The largest first; among equals, in the order of their first cells. */
  public List<Group> groups() {
    return List.copyOf(groups);
  }

  public Optional<Group> groupOf(int cell) {
    return groupOfCell[cell] < 0 ? Optional.empty() : Optional.of(groups.get(groupOfCell[cell]));
  }

  public List<Window> windows(Group group, int klass) {
    double[] percents = new double[network.slots()];
    for (int slot = 0; slot < percents.length; slot++) {
      double percent = schedule.percent(network, klass, network.node(group.cells.get(0), slot));
      percents[slot] = Math.rint(percent * PERCENT_STEPS) / PERCENT_STEPS;
    }
    return Window.of(network.day(), percents);
  }

  /** A group's windows, once for all classes that share them. Classes without any are left out. */
  public List<Offer> offers(Group group) {
    Map<List<Window>, List<Integer>> classes = new LinkedHashMap<>();
    for (int klass = 0; klass < network.classes(); klass++) {
      classes.computeIfAbsent(windows(group, klass), first -> new ArrayList<>()).add(klass);
    }
    classes.remove(List.<Window>of());
    return classes.entrySet().stream()
        .map(entry -> new Offer(List.copyOf(entry.getValue()), entry.getKey()))
        .toList();
  }

  /** The most windows that any group has in one class. */
  public int mostWindows() {
    return groups.stream()
        .flatMapToInt(
            group ->
                IntStream.range(0, network.classes()).map(klass -> windows(group, klass).size()))
        .max()
        .orElse(0);
  }

  /** A cell as a key that equals every cell with the same discounts, without a copy of them. */
  private final class CellDay {
    private final int firstNode;
    private final int hash;
    private final boolean discounted;

    CellDay(int cell) {
      firstNode = network.node(cell, 0);
      long mixed = 0;
      boolean any = false;
      for (int klass = 0; klass < network.classes(); klass++) {
        for (int slot = 0; slot < network.slots(); slot++) {
          double discount = schedule.discount(klass, firstNode + slot);
          mixed = 1_000_003 * mixed + (discount > 0 ? Double.hashCode(discount) : 0);
          any |= discount > 0;
        }
      }
      hash = Long.hashCode(mixed);
      discounted = any;
    }

    @Override
    public boolean equals(Object other) {
      if (!(other instanceof CellDay day)) {
        return false;
      }
      for (int klass = 0; klass < network.classes(); klass++) {
        for (int slot = 0; slot < network.slots(); slot++) {
          if (schedule.discount(klass, firstNode + slot)
              != schedule.discount(klass, day.firstNode + slot)) {
            return false;
          }
        }
      }
      return true;
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }
}
