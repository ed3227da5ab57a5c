package offpeak.playground.day;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Cell;
import offpeak.model.CustomersBuilder;
import offpeak.model.Network;
import offpeak.model.Scenario;
import offpeak.playground.Offer;

/** Made-up days in one city of the size of the paper's experiment. */
public final class Presets {
  private static final int FANS = 260;
  private static final int STADIUM_CAPACITY = 170;
  private static final int DOORS_OPEN = 19;
  private static final int FINAL_WHISTLE = 21;

  public static final List<Offer> ALL =
      List.of(
          new Offer(
              "commuter",
              "Commuter city",
              "An ordinary working day. Offices fill at noon and homes in the evening.",
              () -> city().withName("Commuter city")),
          new Offer(
              "stadium",
              "Stadium evening",
              "From 19:00 to 22:00 a crowd meets in one cell. Can they download before or after?",
              Presets::stadiumEvening),
          new Offer(
              "outage",
              "A cell at half capacity",
              "A fault halves the capacity of the city's largest cell for the whole day.",
              Presets::halvedCell));

  private Presets() {}

  private static Scenario city() {
    return City.generate(CityOptions.DEFAULT.withGraded(true));
  }

  private static Scenario halvedCell() {
    Scenario city = city();
    List<Cell> cells = city.network().cells();
    int largest =
        IntStream.range(0, cells.size())
            .boxed()
            .max(Comparator.comparingInt(cell -> cells.get(cell).capacity()))
            .orElseThrow();
    Network network = rebuilt(city.network(), largest, "Faulty", cells.get(largest).capacity() / 2);
    return city.withNetwork(network).withName("A cell at half capacity");
  }

  private static Scenario stadiumEvening() {
    Scenario city = city();
    int stadium = city.network().cells().size() / 3;
    Network network = rebuilt(city.network(), stadium, "Stadium", STADIUM_CAPACITY);
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int customer = 0; customer < city.customers().size(); customer++) {
      customers.add(city.customers().get(network, customer));
    }
    SplittableRandom random = new SplittableRandom(1);
    for (int fan = 0; fan < FANS; fan++) {
      int[] trajectory = new int[network.slots()];
      Arrays.fill(trajectory, random.nextInt(network.cells().size()));
      Arrays.fill(trajectory, DOORS_OPEN, FINAL_WHISTLE + 1, stadium);
      customers.customer("Fan" + fan, 0, 1, trajectory);
      customers.demand(0, 1 + random.nextInt(2), 1, fanPreferences(network.slots(), random));
    }
    return new Scenario("Stadium evening", network, customers.build());
  }

  /** A fan would rather download during the match, most of all at half time. */
  private static double[] fanPreferences(int slots, SplittableRandom random) {
    int halfTime = (DOORS_OPEN + FINAL_WHISTLE) / 2;
    double[] preferences = new double[slots];
    Arrays.fill(preferences, CustomersBuilder.RULED_OUT);
    for (int slot = DOORS_OPEN - 2; slot <= FINAL_WHISTLE + 2; slot++) {
      preferences[slot] = (100 - Math.abs(slot - halfTime) * random.nextInt(20, 70)) / 100.0;
    }
    return preferences;
  }

  private static Network rebuilt(Network network, int cell, String id, int capacity) {
    List<Cell> cells = new ArrayList<>(network.cells());
    Cell old = cells.get(cell);
    cells.set(
        cell, new Cell(id, capacity, Cell.usualThreshold(capacity), old.lat(), old.lon(), false));
    return network.withCells(cells);
  }
}
