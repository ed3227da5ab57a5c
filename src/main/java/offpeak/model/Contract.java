package offpeak.model;

/**
 * A kind of subscription.
 *
 * @param weight what one of its users counts for in the objective
 * @param lambda how steeply its users' satisfaction falls with load
 */
public record Contract(String id, double weight, double lambda) {
  public static final Contract STANDARD = new Contract("standard", 1, 4.926);
  public static final Contract PREMIUM = new Contract("premium", 2, 7.389);

  public Contract {
    Checks.id(id, "a contract");
    Checks.positive(weight, Wording.named("contract", id) + ": weight");
    Checks.positive(lambda, Wording.named("contract", id) + ": lambda");
  }
}
