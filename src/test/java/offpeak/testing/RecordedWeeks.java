package offpeak.testing;

import static offpeak.model.CustomersBuilder.RULED_OUT;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;
import offpeak.model.Application;
import offpeak.model.Cell;
import offpeak.model.Contract;
import offpeak.model.CustomersBuilder;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Scenario;

/**
 * Dates of a town of 12 cells, each drawn anew. Everyone makes one request, and would move it by a
 * slot. Half of the requests fall into their cell's busy slot, and the others anywhere.
 *
 * @param cellsDiffer whether cells have busy slots of their own; if not, all that tells one cell
 *     from another on a date is chance
 */
public record RecordedWeeks(boolean cellsDiffer, int people) {
  public static final LocalDate MONDAY = LocalDate.of(2027, 3, 1);

  private static final int CELLS = 12;
  private static final int SLOTS = 8;

  /** So many dates in a row, from Monday on. */
  public Scenario dates(int count, long seed) {
    return ofSeeds(IntStream.range(0, count).mapToLong(date -> 1000 * seed + date).toArray());
  }

  /** A date for each seed. */
  public Scenario ofSeeds(long... seeds) {
    SortedMap<LocalDate, Scenario> days = new TreeMap<>();
    Arrays.stream(seeds).forEach(seed -> days.put(MONDAY.plusDays(days.size()), day(seed)));
    return Scenario.ofDates("Weeks", days);
  }

  private Scenario day(long seed) {
    int capacity = people / CELLS / 2;
    Network network =
        Network.of(
            new Day(SLOTS, 180, Day.UTC),
            "EUR",
            List.of(Contract.STANDARD),
            List.of(new Application("download", false, 5.0)),
            IntStream.range(0, CELLS)
                .mapToObj(cell -> new Cell("C" + cell, capacity, capacity / 3))
                .toList());
    SplittableRandom random = new SplittableRandom(seed);
    CustomersBuilder customers = new CustomersBuilder(network);
    for (int person = 0; person < people; person++) {
      int cell = random.nextInt(CELLS);
      int busy = cellsDiffer ? cell % SLOTS : SLOTS / 2;
      int slot = random.nextBoolean() ? busy : random.nextInt(SLOTS);
      double[] preferences = new double[SLOTS];
      Arrays.setAll(preferences, t -> t == slot ? 1 : Math.abs(t - slot) == 1 ? 0 : RULED_OUT);
      int[] stays = new int[SLOTS];
      Arrays.fill(stays, cell);
      customers.customer("K" + person, 0, 1, stays).demand(0, 1, 1, preferences);
    }
    return new Scenario("A day", network, customers.build());
  }
}
