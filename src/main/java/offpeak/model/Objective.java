package offpeak.model;

/** What the operator maximises. */
public enum Objective implements Keyword {
  /** The sum of contract weight × users × satisfaction. */
  SATISFACTION,
  /** Minus the sum of squared loads. */
  BALANCE;

  @Override
  public String id() {
    return Keyword.super.id();
  }

  public static Objective of(String id) {
    return Keyword.of(values(), id, "objective");
  }
}
