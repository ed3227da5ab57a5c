package offpeak.generator;

import java.math.BigDecimal;
import offpeak.model.BadInputException;
import offpeak.model.Limits;

/**
 * What kind of city to make.
 *
 * @param premiumShare the share of customers with a premium contract; at 0 there is one contract
 * @param graded whether preferences fall off gradually and differ between people, or are 0 and 1
 * @param demandFactor scales all traffic; the people and the capacities stay the same
 * @param capacityFactor scales all capacities; under 1 the city is more congested
 */
public record CityOptions(
    int cells,
    int customers,
    long seed,
    double premiumShare,
    boolean graded,
    double demandFactor,
    double capacityFactor) {

  /** The size of the paper's experiment. */
  public static final CityOptions DEFAULT = new CityOptions(43, 2600, 1, 0.25, false, 1, 1);

  public CityOptions {
    require("cells", cells, 1, Limits.CELLS);
    require("customers", customers, 1, Limits.CUSTOMER_ROWS);
    require("the premium share", premiumShare, 0, 1);
    require("the demand factor", demandFactor, 0.1, 3);
    require("the capacity factor", capacityFactor, 0.1, 10);
  }

  private static void require(String what, double value, double least, double most) {
    if (!(value >= least && value <= most)) {
      throw new BadInputException(
          "%s must be from %s to %s, but is %s"
              .formatted(what, plain(least), plain(most), plain(value)));
    }
  }

  private static String plain(double value) {
    return Double.isFinite(value)
        ? BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
        : Double.toString(value);
  }

  public CityOptions withSize(int otherCells, int otherCustomers) {
    return new CityOptions(
        otherCells, otherCustomers, seed, premiumShare, graded, demandFactor, capacityFactor);
  }

  public CityOptions withSeed(long other) {
    return new CityOptions(
        cells, customers, other, premiumShare, graded, demandFactor, capacityFactor);
  }

  public CityOptions withPremiumShare(double other) {
    return new CityOptions(cells, customers, seed, other, graded, demandFactor, capacityFactor);
  }

  /** Everyone has the standard contract, so there is one class of demands. */
  public CityOptions withOneContract() {
    return withPremiumShare(0);
  }

  public CityOptions withGraded(boolean other) {
    return new CityOptions(
        cells, customers, seed, premiumShare, other, demandFactor, capacityFactor);
  }

  public CityOptions withDemandFactor(double other) {
    return new CityOptions(cells, customers, seed, premiumShare, graded, other, capacityFactor);
  }

  public CityOptions withCapacityFactor(double other) {
    return new CityOptions(cells, customers, seed, premiumShare, graded, demandFactor, other);
  }
}
