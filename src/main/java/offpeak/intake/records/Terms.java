package offpeak.intake.records;

import java.util.Currency;
import java.util.Locale;
import java.util.Objects;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import offpeak.model.Checks;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * What the operator says of its price, and of how people answer a discount. What is null is
 * guessed.
 *
 * @param listPrice money for a request
 * @param dailyRevenue money for all priced requests of a day
 * @param shiftDiscount the share of the list price that makes up for moving a request by one slot
 * @param shiftExponent moving by k slots costs k to this power times as much as moving by one
 * @param wrap whether a request may move past midnight
 */
public record Terms(
    @Nullable Double listPrice,
    @Nullable Double dailyRevenue,
    String currency,
    @Nullable Double shiftDiscount,
    double shiftExponent,
    boolean wrap) {

  public static final double DEFAULT_SHIFT_DISCOUNT = 0.2;
  public static final Terms DEFAULT = new Terms(null, null, Defaults.CURRENCY, null, 0, false);

  private static final double LEAST_PRICE = 1e-6;
  private static final double MOST_REVENUE = 1e15;
  private static final double LEAST_SHIFT_DISCOUNT = 0.01;
  private static final int MOST_EXPONENT = 3;

  public Terms {
    if (listPrice != null && dailyRevenue != null) {
      throw new BadInputException("give --list-price or --daily-revenue, not both");
    }
    require(listPrice, LEAST_PRICE, Limits.MAGNITUDE, "--list-price");
    require(dailyRevenue, LEAST_PRICE, MOST_REVENUE, "--daily-revenue");
    require(shiftExponent, 0, MOST_EXPONENT, "--shift-exponent");
    if (shiftDiscount != null && !(shiftDiscount >= LEAST_SHIFT_DISCOUNT && shiftDiscount <= 1)) {
      throw new BadInputException(
          "--shift-discount must be from 1% to 100%, but is " + Shares.percent(shiftDiscount));
    }
    currency = currency.strip().toUpperCase(Locale.ROOT);
    try {
      Currency.getInstance(currency);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "--currency must be an ISO 4217 code such as EUR, but is " + Words.quoted(currency), e);
    }
  }

  private static void require(@Nullable Double value, double least, double most, String option) {
    if (value != null) {
      Checks.within(value, least, most, option);
    }
  }

  /** The list price of a scenario whose mean day has this many priced requests. */
  public double priceFor(double requestsADay) {
    if (dailyRevenue == null) {
      return Objects.requireNonNullElse(listPrice, Defaults.LIST_PRICE);
    }
    if (requestsADay == 0) {
      throw new BadInputException(
          "--daily-revenue needs requests that can move, and there are none");
    }
    double price = dailyRevenue / requestsADay;
    require(price, LEAST_PRICE, Limits.MAGNITUDE, "the list price that --daily-revenue gives");
    return price;
  }

  /** The sensitivity under which the shift discount just makes up for one slot. */
  public double sensitivity(String contract, double price) {
    return Defaults.sensitivity(contract) / (discountForOneSlot() * price);
  }

  double discountForOneSlot() {
    return Objects.requireNonNullElse(shiftDiscount, DEFAULT_SHIFT_DISCOUNT);
  }

  boolean givesPrice() {
    return listPrice != null || dailyRevenue != null;
  }
}
