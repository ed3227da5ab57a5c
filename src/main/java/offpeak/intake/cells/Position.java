package offpeak.intake.cells;

/** A place on the Earth, in degrees. */
record Position(double lat, double lon) {
  /** The point on the unit sphere, where distances hold at the poles and across the date line. */
  double[] toPoint() {
    double north = Math.toRadians(lat);
    double east = Math.toRadians(lon);
    return new double[] {
      StrictMath.cos(north) * StrictMath.cos(east),
      StrictMath.cos(north) * StrictMath.sin(east),
      StrictMath.sin(north)
    };
  }

  /** The place in a point's direction, to about a metre. */
  static Position of(double[] point) {
    return new Position(
        degrees(StrictMath.atan2(point[2], StrictMath.hypot(point[0], point[1]))),
        degrees(StrictMath.atan2(point[1], point[0])));
  }

  private static double degrees(double radians) {
    return Math.round(Math.toDegrees(radians) * 1e5) / 1e5;
  }
}
