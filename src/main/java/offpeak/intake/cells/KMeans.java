package offpeak.intake.cells;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import offpeak.work.Work;

/**
 * Groups points into k clusters with a small sum of squared distances to the clusters' centres.
 *
 * <p>Centres are seeded by k-means++, each drawn with a chance in proportion to its squared
 * distance from the nearest earlier one. Lloyd's rounds then alternate between joining the nearest
 * centre and moving each centre to its members' mean. At a fixed point no single point can lower
 * the sum by changing clusters. A round takes O(n·k) for n points. The last member of a cluster
 * stays in it, so that exactly k come out. See Arthur and Vassilvitskii, "k-means++: the advantages
 * of careful seeding", SODA 2007.
 */
final class KMeans {
  private static final long SEED = 1;
  private static final int MOST_ROUNDS = 100;

  /** Bounds the rounds of a large problem, whose last rounds gain next to nothing. */
  private static final long DISTANCE_BUDGET = 3_000_000_000L;

  private final double[][] points;
  private final double[][] centres;
  private final int[] cluster;
  private final int[] members;

  private KMeans(double[][] points, int k) {
    this.points = points;
    this.centres = new double[k][];
    this.cluster = new int[points.length];
    this.members = new int[k];
  }

  /** The cluster of each point. There are k, or fewer if fewer points differ. */
  static int[] clusters(double[][] points, int k, Work work) {
    long distinct =
        Arrays.stream(points)
            .map(point -> List.of(point[0] + 0.0, point[1] + 0.0, point[2] + 0.0))
            .distinct()
            .count();
    KMeans means = new KMeans(points, (int) Math.min(k, distinct));
    means.seed(work);
    long rounds =
        Math.min(MOST_ROUNDS, DISTANCE_BUDGET / ((long) points.length * means.centres.length));
    for (int round = 0; round < rounds; round++) {
      work.progress((double) round / rounds);
      means.moveCentres();
      if (!means.joinNearest()) {
        break;
      }
    }
    return means.cluster;
  }

  private void seed(Work work) {
    SplittableRandom random = new SplittableRandom(SEED);
    double[] nearest = new double[points.length];
    // Farther than any two points of the unit sphere, and the same for all: the first draw is even.
    Arrays.fill(nearest, 5);
    for (int next = 0; next < centres.length; next++) {
      work.checkCancelled();
      centres[next] = points[draw(nearest, random)].clone();
      for (int point = 0; point < points.length; point++) {
        double distance = distance(points[point], centres[next]);
        if (distance < nearest[point]) {
          nearest[point] = distance;
          cluster[point] = next;
        }
      }
    }
    Arrays.stream(cluster).forEach(own -> members[own]++);
  }

  private static int draw(double[] weights, SplittableRandom random) {
    double left = random.nextDouble() * Arrays.stream(weights).sum();
    int drawn = 0;
    for (int point = 0; point < weights.length && left >= 0; point++) {
      drawn = weights[point] > 0 ? point : drawn;
      left -= weights[point];
    }
    return drawn;
  }

  private void moveCentres() {
    Arrays.stream(centres).forEach(centre -> Arrays.fill(centre, 0));
    for (int point = 0; point < points.length; point++) {
      for (int axis = 0; axis < 3; axis++) {
        centres[cluster[point]][axis] += points[point][axis] / members[cluster[point]];
      }
    }
  }

  private boolean joinNearest() {
    boolean moved = false;
    for (int point = 0; point < points.length; point++) {
      int best = cluster[point];
      double least = distance(points[point], centres[best]);
      for (int other = 0; other < centres.length; other++) {
        double distance = distance(points[point], centres[other]);
        if (distance < least) {
          least = distance;
          best = other;
        }
      }
      if (best != cluster[point] && members[cluster[point]] > 1) {
        members[cluster[point]]--;
        members[best]++;
        cluster[point] = best;
        moved = true;
      }
    }
    return moved;
  }

  private static double distance(double[] a, double[] b) {
    double x = a[0] - b[0];
    double y = a[1] - b[1];
    double z = a[2] - b[2];
    return x * x + y * y + z * z;
  }
}
