package offpeak.generator;

import offpeak.model.Checks;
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
    Checks.within(cells, 1, Limits.CELLS, "cells");
    Checks.within(customers, 1, Limits.CUSTOMER_ROWS, "customers");
    Checks.within(premiumShare, 0, 1, "the premium share");
    Checks.within(demandFactor, 0.1, 3, "the demand factor");
    Checks.within(capacityFactor, 0.1, 10, "the capacity factor");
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
