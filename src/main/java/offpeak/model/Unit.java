package offpeak.model;

/** What a parameter or a figure counts. */
public enum Unit {
  NUMBER(""),
  /** From 0 to 1 in files; people read and type it in percent. */
  SHARE("%"),
  /** Users summed over slots. */
  USERS("user-slots"),
  CELL_SLOTS("cell-slots"),
  REQUESTS("requests"),
  RATIO("ratio"),
  POINTS("points"),
  MONEY("a day"),
  OF_REVENUE("% of revenue"),
  OF_LIST_PRICE("% of list price"),
  DISCOUNTS("discounts"),
  SECONDS("seconds");

  private final String words;

  Unit(String words) {
    this.words = words;
  }

  public String words() {
    return words;
  }
}
