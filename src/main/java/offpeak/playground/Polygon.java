package offpeak.playground;

import java.util.ArrayList;
import java.util.List;

/** A convex polygon with its boundary. It may have shrunk to a segment, a point or nothing. */
public record Polygon(List<Point> corners) {
  private static final double ON_THE_LINE = 1e-9;

  public Polygon {
    corners = List.copyOf(corners);
  }

  /** A square around the origin. */
  public static Polygon square(double reach) {
    return new Polygon(
        List.of(
            new Point(-reach, -reach),
            new Point(reach, -reach),
            new Point(reach, reach),
            new Point(-reach, reach)));
  }

  /** The part where a·x + b·y + c ≥ 0, by Sutherland and Hodgman's clipping. */
  public Polygon where(double a, double b, double c) {
    List<Point> kept = new ArrayList<>();
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      double start = a * from.x() + b * from.y() + c;
      double end = a * to.x() + b * to.y() + c;
      if (start >= -ON_THE_LINE) {
        kept.add(from);
      }
      if (Math.min(start, end) < -ON_THE_LINE && Math.max(start, end) > ON_THE_LINE) {
        double share = start / (start - end);
        kept.add(new Point(between(from.x(), to.x(), share), between(from.y(), to.y(), share)));
      }
    }
    return new Polygon(kept);
  }

  /** Rounded, so that lines which meet at a round price do so exactly. */
  private static double between(double from, double to, double share) {
    return (double) Math.round((from + share * (to - from)) * 1e11) / 1e11;
  }

  /** The part inside {@link #square}. */
  public Polygon within(double reach) {
    return where(1, 0, reach).where(-1, 0, reach).where(0, 1, reach).where(0, -1, reach);
  }

  public boolean isEmpty() {
    return corners.isEmpty();
  }

  public double area() {
    double twice = 0;
    for (int i = 0; i < corners.size(); i++) {
      Point from = corners.get(i);
      Point to = corners.get((i + 1) % corners.size());
      twice += from.x() * to.y() - to.x() * from.y();
    }
    return Math.abs(twice) / 2;
  }

  /** The mean of the corners, which lies inside. */
  public Point middle() {
    return new Point(
        corners.stream().mapToDouble(Point::x).average().orElse(0),
        corners.stream().mapToDouble(Point::y).average().orElse(0));
  }
}
