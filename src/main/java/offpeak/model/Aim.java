package offpeak.model;

/** What a method with a ladder makes as large as it can, within the budget. */
public enum Aim implements Keyword {
  RELIEF,
  /** The value of relief, less the net cost. */
  PROFIT;

  public static Aim of(String id) {
    return Keyword.of(values(), id, "aim");
  }

  @Override
  public String toString() {
    return id();
  }
}
