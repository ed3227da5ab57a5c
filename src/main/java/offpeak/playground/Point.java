package offpeak.playground;

/** A point of a drawing. */
public record Point(double x, double y) {}
