package offpeak.model;

/**
 * The figures of a schedule over simulated days, each day played without and with its discounts.
 *
 * @param behaviour the behaviour that was played
 * @param gain the objective less that of the same day without discounts
 * @param spendShare spend over revenue, from 0
 * @param movedInTime requests in a slot that their person does not use without discounts
 * @param movedToAnotherCell requests by which people's requests per cell differ
 */
public record Report(
    int days,
    Behaviour behaviour,
    Service without,
    Service with,
    Spread gain,
    Spread spend,
    Spread spendShare,
    Spread movedInTime,
    Spread movedToAnotherCell) {

  /** The mean of what the ladder methods maximise, less the same without discounts. */
  public double relief(double overloadPenalty) {
    return gain.mean() + overloadPenalty * (without.overload().mean() - with.overload().mean());
  }
}
