package offpeak.intake.values;

import offpeak.model.BadInputException;

/** No date of a column shows whether the day or the month comes first. */
public final class AmbiguousDates extends BadInputException {
  private static final long serialVersionUID = 1;

  AmbiguousDates(String place) {
    super(
        place
            + ": a date such as 01/02/2024 may have the day or the month first, and no date in"
            + " the file shows which; set --date-order to dmy or mdy");
  }
}
