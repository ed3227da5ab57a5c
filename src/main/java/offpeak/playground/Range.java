package offpeak.playground;

import offpeak.model.Checks;

/** The values that a control can take. */
public record Range(double least, double most, double step) {

  /** Refuses a value outside the range; it need not fall on a step. */
  public void require(double value, String what) {
    Checks.within(value, least, most, what);
  }
}
