package offpeak.business;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Behaviour;
import offpeak.model.Economics;

/**
 * How the year moves with one factor, while the schedule stays as it is.
 *
 * @param points ascending, with the assumed value among them
 */
public record Sensitivity(Factor factor, Behaviour behaviour, List<Point> points) {
  /** The year at one value of the factor. */
  public record Point(double value, Year year) {}

  /** A value at which the schedule starts or stops paying, found along a line between two tried. */
  public record Turn(double value, boolean paysAbove) {}

  public double assumed() {
    return factor.assumed(behaviour);
  }

  /** The lower and the higher value, as far as the factor's range leaves room for them. */
  public List<Point> lowerAndHigher() {
    return points.stream()
        .filter(point -> point.value != assumed())
        .filter(it -> it.value == factor.lower(behaviour) || it.value == factor.higher(behaviour))
        .toList();
  }

  /** The nearest turn below the assumed value and the nearest above it, if there are any. */
  public List<Turn> turns(Economics economics) {
    List<Turn> nearest = new ArrayList<>();
    for (int at = 1; at < points.size(); at++) {
      Point left = points.get(at - 1);
      Point right = points.get(at);
      double from = left.year.margin(economics);
      double to = right.year.margin(economics);
      if ((from > 0) == (to > 0)) {
        continue;
      }
      Turn turn = new Turn(left.value + (right.value - left.value) * from / (from - to), to > 0);
      if (right.value > assumed()) {
        nearest.add(turn);
        break;
      }
      nearest.clear();
      nearest.add(turn);
    }
    return nearest;
  }
}
