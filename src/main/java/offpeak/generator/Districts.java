package offpeak.generator;

import java.util.SplittableRandom;

/**
 * The city's map. Cell 0 is the centre and ring {@code k} around it has about {@code 6k} cells, so
 * that the cell at any point follows from its distance and bearing. Offices crowd the centre and
 * one business park, homes the outer rings, and evenings out the centre and one other quarter.
 */
final class Districts {
  private static final double CENTRE_LAT = 45.76;
  private static final double CENTRE_LON = 4.84;
  private static final double RING_KM = 0.55;
  private static final double KM_PER_DEGREE = 111.2;
  private static final double TURN = 2 * Math.PI;

  private final int rings;
  private final double[] east;
  private final double[] north;
  private final Lottery homes;
  private final Lottery offices;
  private final Lottery venues;

  Districts(int cells, SplittableRandom random) {
    rings = (int) Math.round(Math.sqrt(cells / 3.0) + 0.5);
    east = new double[cells];
    north = new double[cells];
    for (int ring = 1; ring < rings; ring++) {
      for (int sector = 0; sector < size(ring); sector++) {
        double distance = ring + random.nextDouble(-0.25, 0.25);
        double bearing = TURN * (sector + random.nextDouble(0.3, 0.7)) / size(ring);
        east[first(ring) + sector] = distance * StrictMath.cos(bearing);
        north[first(ring) + sector] = distance * StrictMath.sin(bearing);
      }
    }
    double[] living = new double[cells];
    double[] working = new double[cells];
    double[] goingOut = new double[cells];
    int park = random.nextInt(cells / 2, cells);
    int quarter = random.nextInt(cells);
    for (int cell = 0; cell < cells; cell++) {
      double central = closeness(cell, 0, 0.35);
      living[cell] = (1.2 - central) * random.nextDouble(0.6, 1.4);
      working[cell] =
          (0.2 + 4 * central + 2 * closeness(cell, park, 0.2)) * random.nextDouble(0.7, 1.3);
      goingOut[cell] = 0.1 + 2 * central + 2 * closeness(cell, quarter, 0.2);
    }
    homes = new Lottery(living);
    offices = new Lottery(working);
    venues = new Lottery(goingOut);
  }

  /** A bell curve of the distance, whose reach is a share of the city's radius. */
  private double closeness(int cell, int hub, double reach) {
    double distance = StrictMath.hypot(east[cell] - east[hub], north[cell] - north[hub]);
    return StrictMath.exp(-StrictMath.pow(distance / (reach * rings), 2));
  }

  private static int first(int ring) {
    return ring == 0 ? 0 : 1 + 3 * ring * (ring - 1);
  }

  /** The outermost ring takes all the cells that are left. */
  private int size(int ring) {
    return (ring == rings - 1 ? east.length : first(ring + 1)) - first(ring);
  }

  int home(SplittableRandom random) {
    return homes.draw(random);
  }

  int office(SplittableRandom random) {
    return offices.draw(random);
  }

  int venue(SplittableRandom random) {
    return venues.draw(random);
  }

  /** A cell somewhere along the straight way between two others. */
  int onTheWay(int from, int to, SplittableRandom random) {
    double share = random.nextDouble(0.3, 0.7);
    double x = east[from] + share * (east[to] - east[from]);
    double y = north[from] + share * (north[to] - north[from]);
    int ring = (int) Math.min(rings - 1L, Math.round(Math.sqrt(x * x + y * y)));
    double turns = StrictMath.atan2(y, x) / TURN + 1;
    return first(ring) + (int) (turns * size(ring)) % size(ring);
  }

  double lat(int cell) {
    return toMetre(CENTRE_LAT + north[cell] * RING_KM / KM_PER_DEGREE);
  }

  double lon(int cell) {
    double kmPerDegree = KM_PER_DEGREE * StrictMath.cos(Math.toRadians(CENTRE_LAT));
    return toMetre(CENTRE_LON + east[cell] * RING_KM / kmPerDegree);
  }

  private static double toMetre(double degrees) {
    return Math.round(degrees * 1e5) / 1e5;
  }
}
