package offpeak.simulation;

import java.util.Arrays;

/**
 * How many of each row's people are played on a day of a report. Everyone is, up to 250,000 people
 * in all and 16,384 in a row.
 *
 * <p>Past that, a large row of c people plays R ≈ c/w² of them, each counted w times. Their sum has
 * the variance of c independent people, as w²·R ≈ c. The other c − w·R people follow the row's mean
 * shares, which pilot days estimate, so the sum has the right mean too.
 */
final class Sample {
  private static final int PEOPLE = 250_000;
  private static final int FEWEST_OF_A_ROW = 4;
  private static final int MOST_OF_A_ROW = 1 << 14;

  private final Crowd crowd;
  private final int[] weight;
  private final int[] played;

  Sample(Crowd crowd, Chance chance) {
    this.crowd = crowd;
    weight = new int[crowd.rows()];
    played = new int[crowd.rows()];
    double limit = limitOfARow(crowd.count);
    for (int row = 0; row < weight.length; row++) {
      int count = crowd.count[row];
      if (chance.certain()) {
        weight[row] = count;
        played[row] = 1;
      } else {
        weight[row] = (int) Math.max(1, Math.round(Math.sqrt(count / limit)));
        played[row] = (int) Math.round((double) count / weight[row] / weight[row]);
      }
    }
  }

  private static int limitOfARow(int[] counts) {
    int limit = MOST_OF_A_ROW;
    while (limit > FEWEST_OF_A_ROW && peopleUpTo(counts, limit) > PEOPLE) {
      limit /= 2;
    }
    return limit;
  }

  private static long peopleUpTo(int[] counts, int limit) {
    return Arrays.stream(counts).mapToLong(count -> Math.min(count, limit)).sum();
  }

  /** The people of a row who are played. */
  int played(int row) {
    return played[row];
  }

  /** The people that each played one counts for. */
  int weight(int row) {
    return weight[row];
  }

  /** The people of a row who follow its mean shares. */
  int rest(int row) {
    return crowd.count[row] - weight[row] * played[row];
  }
}
