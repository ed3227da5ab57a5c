package offpeak.playground;

import java.math.BigDecimal;
import offpeak.model.BadInputException;

/** The values that a control can take. */
public record Range(double least, double most, double step) {

  /** Refuses a value outside the range; it need not fall on a step. */
  public void require(double value, String what) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s must be from %s to %s, but is %s"
              .formatted(what, plain(least), plain(most), plain(value)));
    }
  }

  private static String plain(double value) {
    return Math.abs(value) < 1e15
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }
}
