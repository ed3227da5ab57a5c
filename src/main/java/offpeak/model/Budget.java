package offpeak.model;

/** A limit on mean spend: an amount of money, a percentage of revenue, or none. */
public record Budget(Kind kind, double value) {
  public static final Budget NONE = new Budget(Kind.NONE, 0);
  public static final Budget DEFAULT = percent(5);

  /** What the value counts. */
  public enum Kind {
    AMOUNT,
    PERCENT,
    NONE
  }

  public Budget {
    if (!(value >= 0 && Double.isFinite(value))) {
      throw new BadInputException("budget must be 0 or more, but is " + Wording.plain(value));
    }
  }

  public static Budget amount(double money) {
    return new Budget(Kind.AMOUNT, money);
  }

  public static Budget percent(double ofRevenue) {
    return new Budget(Kind.PERCENT, ofRevenue);
  }

  /** Reads {@code 5%}, {@code 1200} or {@code none}. */
  public static Budget parse(String text) {
    String budget = text.strip();
    if (budget.equalsIgnoreCase("none")) {
      return NONE;
    }
    String expected = "a share of revenue such as 5%, an amount such as 1200.50, or none";
    double value =
        TypedNumber.parse(budget.replaceFirst("%$", ""), "budget", expected).doubleValue();
    return budget.endsWith("%") ? percent(value) : amount(value);
  }

  /** The limit in money; infinite if there is none. */
  public double money(double revenue) {
    return switch (kind) {
      case AMOUNT -> value;
      case PERCENT -> value * revenue / 100;
      case NONE -> Double.POSITIVE_INFINITY;
    };
  }

  /** The text that {@link #parse} reads. */
  @Override
  public String toString() {
    return switch (kind) {
      case AMOUNT -> Wording.plain(value);
      case PERCENT -> Wording.plain(value) + "%";
      case NONE -> "none";
    };
  }
}
