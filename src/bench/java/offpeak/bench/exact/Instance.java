package offpeak.bench.exact;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import offpeak.formats.ScenarioFile;
import offpeak.generator.City;
import offpeak.generator.CityOptions;
import offpeak.model.Cell;
import offpeak.model.Customer;
import offpeak.model.CustomersBuilder;
import offpeak.model.Loads;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** A row of the benchmark. */
record Instance(String name, Supplier<Scenario> scenario) {
  private static final CityOptions SMALL = CityOptions.DEFAULT.withOneContract();
  private static final CityOptions CITY = SMALL.withSize(500, 100_000);
  private static final CityOptions MILLION = SMALL.withSize(2_000, 1_000_000);
  private static final int SEGMENT = 100;

  static final List<Instance> STANDARD =
      List.of(
          of("small", SMALL),
          of("small-graded", SMALL.withGraded(true)),
          of("city", CITY),
          of("city-graded", CITY.withGraded(true)),
          of("city-overloaded", CITY.withCapacityFactor(0.4)),
          of("city-two-classes", CITY.withPremiumShare(CityOptions.DEFAULT.premiumShare())),
          new Instance("segments", () -> magnified(City.generate(SMALL))),
          of("million", MILLION),
          of("million-graded", MILLION.withGraded(true)));

  private static Instance of(String name, CityOptions options) {
    return new Instance(name, () -> City.generate(options));
  }

  /** A standard row, or else a scenario file. */
  static Instance named(String name) {
    return STANDARD.stream()
        .filter(instance -> instance.name.equals(name))
        .findFirst()
        .orElseGet(() -> new Instance(name, () -> ScenarioFile.read(Path.of(name))));
  }

  /** Each customer becomes a segment of alike people, and the network grows with them. */
  private static Scenario magnified(Scenario city) {
    Network small = city.network();
    int[][] background = small.background().toArray();
    for (int[] users : background) {
      Arrays.setAll(users, node -> SEGMENT * users[node]);
    }
    List<Cell> cells =
        small.cells().stream()
            .map(cell -> new Cell(cell.id(), SEGMENT * cell.capacity(), SEGMENT * cell.threshold()))
            .toList();
    Network network = small.withCells(cells).withBackground(new Loads(background));
    CustomersBuilder segments = new CustomersBuilder(network);
    for (int row = 0; row < city.customers().size(); row++) {
      Customer one = city.customers().get(small, row);
      segments.add(
          new Customer(one.id(), one.contract(), SEGMENT, one.trajectory(), one.demands()));
    }
    return new Scenario("Segments", network, segments.build());
  }
}
