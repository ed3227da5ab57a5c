package offpeak.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;

/** Builds a valid random scenario whose capacities lie near its loads, so some nodes overload. */
public final class RandomScenario {
  private final long seed;
  private int cells = 2;
  private int slots = 4;
  private int customers = 6;
  private int contracts = 1;
  private int applications = 1;
  private int mostCount = 1;
  private int mostBackground;
  private boolean competing;
  private boolean graded;
  private Objective objective = Objective.SATISFACTION;
  private Behaviour behaviour = Behaviour.DEFAULT;

  RandomScenario(long seed) {
    this.seed = seed;
  }

  public RandomScenario cells(int count) {
    cells = count;
    return this;
  }

  public RandomScenario slots(int count) {
    slots = count;
    return this;
  }

  public RandomScenario customers(int count) {
    customers = count;
    return this;
  }

  public RandomScenario contracts(int count) {
    contracts = count;
    return this;
  }

  /** The number of priced applications; every second one is real-time. */
  public RandomScenario applications(int count) {
    applications = count;
    return this;
  }

  /** Each customer stands for 1 to this many people. */
  public RandomScenario mostCount(int count) {
    mostCount = count;
    return this;
  }

  /** Each class has 0 to this many background users at each node. */
  public RandomScenario background(int most) {
    mostBackground = most;
    return this;
  }

  /** A customer's demands may share allowed slots. It takes several applications. */
  public RandomScenario competing() {
    competing = true;
    return this;
  }

  /** Preferences and sensitivities are fine-grained, where they are otherwise full of ties. */
  public RandomScenario graded() {
    graded = true;
    return this;
  }

  public RandomScenario balance() {
    objective = Objective.BALANCE;
    return this;
  }

  public RandomScenario behaviour(Behaviour other) {
    behaviour = other;
    return this;
  }

  public Scenario build() {
    SplittableRandom random = new SplittableRandom(seed);
    Network network = network(random);
    CustomersBuilder builder = new CustomersBuilder(network);
    for (int customer = 0; customer < customers; customer++) {
      int[] trajectory = random.ints(slots, 0, cells).toArray();
      builder.customer(
          "k" + customer, random.nextInt(contracts), 1 + random.nextInt(mostCount), trajectory);
      // Each slot has one owner, and a demand asks for no more than it owns: so all demands fit.
      int[] owner = random.ints(slots, 0, applications).toArray();
      for (int application = 0; application < applications; application++) {
        addDemand(builder, application, owner, random);
      }
    }
    return new Scenario("Random " + seed, network, builder.build());
  }

  private void addDemand(
      CustomersBuilder builder, int application, int[] owner, SplittableRandom random) {
    double[] preferences = new double[slots];
    Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
    int owned = 0;
    for (int slot = 0; slot < slots; slot++) {
      if ((competing || owner[slot] == application) && random.nextInt(5) > 0) {
        preferences[slot] = graded ? random.nextInt(-1000, 2001) / 1000.0 : random.nextInt(3) / 2.0;
        owned += owner[slot] == application ? 1 : 0;
      }
    }
    if (owned > 0) {
      double sensitivity = graded ? random.nextInt(30, 201) / 100.0 : random.nextInt(1, 3) / 2.0;
      builder.demand(application, 1 + random.nextInt((owned + 1) / 2), sensitivity, preferences);
    }
  }

  private Network network(SplittableRandom random) {
    List<Contract> contractList = new ArrayList<>(List.of(Contract.STANDARD, Contract.PREMIUM));
    for (int contract = 2; contract < contracts; contract++) {
      contractList.add(new Contract("contract" + contract, 1 + contract / 2.0, 3 + contract % 4));
    }
    List<Application> applicationList =
        IntStream.range(0, applications)
            .mapToObj(i -> new Application(i == 0 ? "download" : "app" + i, i % 2 == 1, 5.0 + i))
            .toList();
    int classes = contracts * applications;
    double meanLoad =
        0.35 * customers * (1 + mostCount) / 2 / cells + classes * mostBackground / 2.0;
    List<Cell> cellList = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      int capacity = 1 + (int) (meanLoad * random.nextDouble(0.8, 2.5));
      cellList.add(new Cell("C" + cell, capacity, random.nextInt(capacity / 2 + 1)));
    }
    int[][] background = new int[classes][];
    Arrays.setAll(background, klass -> random.ints(cells * slots, 0, mostBackground + 1).toArray());
    return new Network(
        new Day(slots, Day.MINUTES / slots, Day.UTC),
        "EUR",
        objective,
        behaviour,
        contractList.subList(0, contracts),
        applicationList,
        cellList,
        new Loads(background));
  }
}
