package offpeak.solver.search;

import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.simulation.Places;

/**
 * The decisions that a method makes. A lever sets one level of the ladder for some classes and
 * nodes; a setting is an array with each lever's level, counted from 0.
 */
public final class Levers {
  static final int NONE = -1;

  /** For each place: its lever or {@link #NONE}, its class, its node and its list price. */
  final int[] leverAt;

  final int[] classAt;
  final int[] nodeAt;
  final double[] priceAt;
  final Ladder ladder;

  /** The same levels as people feel them. */
  final Ladder felt;

  /** Each lever's places, as a linked list that ends with {@link #NONE}. */
  final int[] firstPlace;

  final int[] nextPlace;

  private final Network network;
  private final boolean[] open;
  private final IntBinaryOperator group;
  private final int[] leverOfGroup;
  private int size;

  /** A lever for each class and node; in a common schedule, for each application and node. */
  public static Levers byNode(Problem problem) {
    Network network = problem.scenario().network();
    int sharing =
        problem.settings().restrictions().commonSchedule() ? network.contracts().size() : 1;
    int groups = network.classes() / sharing;
    return new Levers(
        problem, groups * network.nodes(), (klass, node) -> node * groups + klass / sharing);
  }

  /** A lever for each slot. */
  public static Levers bySlot(Problem problem) {
    Network network = problem.scenario().network();
    return new Levers(problem, network.slots(), (klass, node) -> network.slotOf(node));
  }

  /** Makes a lever of each group that an open node of some demand is in. */
  private Levers(Problem problem, int groups, IntBinaryOperator group) {
    Places places = problem.places();
    this.group = group;
    network = places.network();
    ladder = new Ladder(problem.settings().levels());
    felt =
        new Ladder(
            problem.settings().levels().stream()
                .map(level -> network.behaviour().felt(level, 100))
                .toList());
    open = problem.settings().restrictions().openNodes(network);
    leverOfGroup = new int[groups];
    Arrays.fill(leverOfGroup, NONE);
    leverAt = new int[places.size()];
    classAt = new int[places.size()];
    nodeAt = new int[places.size()];
    priceAt = new double[places.size()];
    boolean[] reachable = problem.reachable();
    for (int node = 0; node < network.nodes(); node++) {
      for (int layer = 0; layer < places.layers(); layer++) {
        int place = places.place(layer, node);
        classAt[place] = places.klass(layer);
        nodeAt[place] = node;
        priceAt[place] = network.listPrice(classAt[place]);
        if (reachable[place] && open[node] && leverOf(classAt[place], node) == NONE) {
          leverOfGroup[group.applyAsInt(classAt[place], node)] = size++;
        }
      }
    }
    Arrays.setAll(leverAt, place -> leverOf(classAt[place], nodeAt[place]));
    firstPlace = new int[size];
    nextPlace = new int[places.size()];
    Arrays.fill(firstPlace, NONE);
    for (int place = places.size() - 1; place >= 0; place--) {
      if (leverAt[place] != NONE) {
        nextPlace[place] = firstPlace[leverAt[place]];
        firstPlace[leverAt[place]] = place;
      }
    }
  }

  private int leverOf(int klass, int node) {
    return open[node] ? leverOfGroup[group.applyAsInt(klass, node)] : NONE;
  }

  public int size() {
    return size;
  }

  int levels() {
    return ladder.size();
  }

  /** The list prices of the requests at a lever's places. */
  double revenue(int lever, long[] users) {
    double revenue = 0;
    for (int place = firstPlace[lever]; place != NONE; place = nextPlace[place]) {
      revenue += priceAt[place] * (double) users[place];
    }
    return revenue;
  }

  /** The discount at each place. */
  double[] discounts(int[] setting) {
    double[] discounts = new double[leverAt.length];
    for (int place = 0; place < discounts.length; place++) {
      if (leverAt[place] != NONE) {
        discounts[place] = ladder.money(setting[leverAt[place]], priceAt[place]);
      }
    }
    return discounts;
  }

  public Schedule schedule(int[] setting) {
    double[][] discounts = new double[network.classes()][];
    Arrays.fill(discounts, new double[network.nodes()]);
    for (int klass = 0; klass < discounts.length; klass++) {
      double price = network.listPrice(klass);
      if (price > 0) {
        discounts[klass] = new double[network.nodes()];
        for (int node = 0; node < network.nodes(); node++) {
          int lever = leverOf(klass, node);
          discounts[klass][node] = lever == NONE ? 0 : ladder.money(setting[lever], price);
        }
      }
    }
    return new Schedule(discounts);
  }

  /** The setting that acts as a schedule on the ladder does, which these levers must be able to. */
  public int[] settingOf(Schedule schedule) {
    int[] setting = new int[size];
    for (int place = 0; place < leverAt.length; place++) {
      if (leverAt[place] != NONE) {
        double percent = schedule.percent(network, classAt[place], nodeAt[place]);
        setting[leverAt[place]] = ladder.firstAbove(percent * (1 + 1e-12)) - 1;
      }
    }
    return setting;
  }
}
