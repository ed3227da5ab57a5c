package offpeak.model;

/**
 * How real people differ from their description on a simulated day.
 *
 * @param preferenceNoise the scale of the Gumbel noise added to each preference
 * @param sensitivitySpread σ of the log-normal factor, of mean 1, on a person's sensitivity
 * @param participation the chance that a person heeds discounts
 */
public record Behaviour(double preferenceNoise, double sensitivitySpread, double participation) {
  /** Assumed, not measured. */
  public static final Behaviour DEFAULT = new Behaviour(0.2, 0.3, 0.8);

  /** Everyone is exactly as described. */
  public static final Behaviour EXACT = new Behaviour(0, 0, 1);

  public Behaviour {
    Checks.within(preferenceNoise, 0, Limits.MAGNITUDE, "behaviour: preference_noise");
    Checks.within(sensitivitySpread, 0, 10, "behaviour: sensitivity_spread");
    Checks.within(participation, 0, 1, "behaviour: participation");
  }
}
