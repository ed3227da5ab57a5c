package offpeak.testing;

import static offpeak.model.CustomersBuilder.RULED_OUT;

import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Behaviour;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Scenario;

/**
 * Towns whose results can be worked out by hand. In each cell, people make one request at 08:00,
 * for 10 EUR. Each would take it to midnight for a discount of more than 1 EUR, and ten more are
 * there at 08:00 whatever the discount. Everyone behaves exactly as described.
 */
public final class Towns {
  /** A cell with so many people who can move. */
  public record Site(String id, int capacity, int movable) {}

  /** Cell North is 6 users over capacity at 08:00, and South has room. */
  public static final List<Site> SITES =
      List.of(new Site("North", 12, 8), new Site("South", 100, 2));

  /** Settings that give 2 EUR off in North at midnight, which moves its 8 people for 16 EUR. */
  public static final String RELIEF =
      "{\"name\": \"Relief\", \"levels\": [0, 20], \"budget\": 16, \"days\": 3}";

  /** Settings that give no discount. */
  public static final String NOTHING =
      "{\"name\": \"Nothing\", \"levels\": [0, 20], \"budget\": 0, \"days\": 3}";

  private Towns() {}

  public static Scenario town(String name, List<Site> sites) {
    return town(name, sites, new Day(3, 480, Day.UTC));
  }

  public static Scenario town(String name, List<Site> sites, Day day) {
    List<Cell> cells =
        IntStream.range(0, sites.size()).mapToObj(i -> cell(sites.get(i), 45 + 0.01 * i)).toList();
    Network network =
        Network.of(
                day,
                "EUR",
                List.of(Contract.STANDARD),
                List.of(new Application("download", false, 10.0)),
                cells)
            .withBehaviour(Behaviour.EXACT);
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int cell = 0; cell < sites.size(); cell++) {
      Site site = sites.get(cell);
      int[] stays = {cell, cell, cell};
      customers
          .customer("movable in " + site.id, 0, site.movable, stays)
          .demand(0, 1, 1, new double[] {0, 1, RULED_OUT});
      customers
          .customer("fixed in " + site.id, 0, 10, stays)
          .demand(0, 1, 1, new double[] {RULED_OUT, 1, RULED_OUT});
    }
    return new Scenario(name, network, customers.build());
  }

  private static Cell cell(Site site, double lat) {
    return new Cell(site.id, site.capacity, Cell.usualThreshold(site.capacity), lat, 5.0, false);
  }
}
