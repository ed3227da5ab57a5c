package offpeak.playground.day;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.model.Cell;
import offpeak.playground.Point;
import offpeak.playground.Polygon;

/**
 * A tile for each cell: the ground that is nearer to it than to any other, up to a little way past
 * the outermost. The map is about 1 across, with y growing southwards. Unless all cells have
 * coordinates, they are laid out as a honeycomb.
 */
final class CellMap {
  private static final int ROUNDNESS = 24;

  /** The sectors of one mast share its coordinates, and are set this far around it. */
  private static final double SECTOR_OFFSET = 0.004;

  private final boolean toScale;
  private final List<Point> centres;

  CellMap(List<Cell> cells) {
    List<Point> located = cells.stream().filter(c -> c.lat() != null).map(CellMap::locate).toList();
    toScale = located.size() == cells.size() && located.stream().distinct().count() > 1;
    centres = apart(fitted(toScale ? flattened(located) : honeycomb(cells.size())));
  }

  boolean toScale() {
    return toScale;
  }

  Point centre(int cell) {
    return centres.get(cell);
  }

  Polygon tile(int cell) {
    Point own = centres.get(cell);
    double reach = 0.72 / Math.sqrt(centres.size());
    Polygon tile =
        new Polygon(
            IntStream.range(0, ROUNDNESS)
                .mapToObj(i -> around(own, reach, (double) i / ROUNDNESS))
                .toList());
    for (Point other : centres) {
      double dx = own.x() - other.x();
      double dy = own.y() - other.y();
      if (Math.hypot(dx, dy) < 2 * reach) {
        tile = tile.where(dx, dy, -(dx * (own.x() + other.x()) + dy * (own.y() + other.y())) / 2);
      }
    }
    return tile;
  }

  private static Point locate(Cell cell) {
    return new Point(Objects.requireNonNull(cell.lon()), Objects.requireNonNull(cell.lat()));
  }

  private static List<Point> flattened(List<Point> degrees) {
    Point first = degrees.get(0);
    double squeeze = Math.cos(Math.toRadians(first.y()));
    return degrees.stream()
        .map(p -> new Point(Math.IEEEremainder(p.x() - first.x(), 360) * squeeze, -p.y()))
        .toList();
  }

  private static List<Point> honeycomb(int cells) {
    int across = (int) Math.ceil(Math.sqrt(cells));
    List<Point> points = new ArrayList<>();
    for (int cell = 0; cell < cells; cell++) {
      int row = cell / across;
      points.add(new Point((cell % across) + 0.5 * (row % 2), row * Math.sqrt(0.75)));
    }
    return points;
  }

  private static List<Point> fitted(List<Point> points) {
    DoubleSummaryStatistics x = points.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics y = points.stream().mapToDouble(Point::y).summaryStatistics();
    double span = Math.max(1e-12, Math.max(x.getMax() - x.getMin(), y.getMax() - y.getMin()));
    return points.stream()
        .map(p -> new Point((p.x() - x.getMin()) / span, (p.y() - y.getMin()) / span))
        .toList();
  }

  private static List<Point> apart(List<Point> points) {
    List<Point> apart = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Point point = points.get(i);
      long sharing = points.stream().filter(point::equals).count();
      long earlier = points.stream().limit(i).filter(point::equals).count();
      apart.add(
          sharing == 1 ? point : around(point, SECTOR_OFFSET, (double) earlier / (double) sharing));
    }
    return apart;
  }

  private static Point around(Point centre, double distance, double turn) {
    return new Point(
        centre.x() + distance * Math.cos(2 * Math.PI * turn),
        centre.y() + distance * Math.sin(2 * Math.PI * turn));
  }
}
