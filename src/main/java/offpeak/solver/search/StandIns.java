package offpeak.solver.search;

import java.util.stream.IntStream;
import offpeak.simulation.Chance;
import offpeak.simulation.Crowd;

/**
 * Who is played on a day of a search. Everyone is, unless large counts make too many people.
 *
 * <p>Then a row of c people is played by about k·√c stand-ins, with the largest k that keeps the
 * day affordable. Their draws are spread evenly, so their shares vary about as little as those of
 * the c independent people.
 */
final class StandIns {
  private static final int OPTIONS_ALWAYS_AFFORDABLE = 240_000;
  private static final int OPTIONS_EVER_WANTED = 4_000_000;
  private static final int PEOPLE_PER_ROW = 4;
  private static final int MOST_OF_A_ROW = 1 << 13;
  private static final double NARROWING = 0.8;

  private final int[] played;

  StandIns(Crowd crowd, Chance chance) {
    long affordable = affordableOptions(options(crowd, played(crowd, 0)));
    double k = chance.certain() ? 0 : Math.sqrt(2 * MOST_OF_A_ROW);
    int[] people = played(crowd, k);
    while (options(crowd, people) > affordable) {
      k *= NARROWING;
      people = played(crowd, k);
    }
    played = people;
  }

  /** The options to play on a day, given those of one person from each row. */
  static long affordableOptions(long ofRows) {
    long wanted = Math.max(OPTIONS_ALWAYS_AFFORDABLE, PEOPLE_PER_ROW * ofRows);
    return Math.max(ofRows, Math.min(wanted, OPTIONS_EVER_WANTED));
  }

  private static long options(Crowd crowd, int[] people) {
    return IntStream.range(0, people.length)
        .mapToLong(row -> (long) people[row] * crowd.options(row))
        .sum();
  }

  private static int[] played(Crowd crowd, double k) {
    return IntStream.range(0, crowd.rows()).map(row -> played(crowd.count(row), k)).toArray();
  }

  /** Stand-ins for fewer than two people each would vary less than people do. */
  private static int played(int count, double k) {
    int standIns = (int) Math.max(1, Math.min(MOST_OF_A_ROW, k * Math.sqrt(count)));
    return 2 * standIns > count ? count : standIns;
  }

  /** The people of a row who are played. */
  int of(int row) {
    return played[row];
  }
}
