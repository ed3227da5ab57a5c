package offpeak.model;

/** How finely a schedule tells cells and slots apart, the coarsest first. */
public enum Detail implements Keyword {
  NONE("no discounts"),
  OFF_PEAK("the off-peak rule, with a level for each slot"),
  LOAD_RULE("the load rule, with one level wherever load is low"),
  TARIFF("a simple tariff"),
  CELL_SLOTS("a level for each cell and slot");

  private final String words;

  Detail(String words) {
    this.words = words;
  }

  @Override
  public String id() {
    return Keyword.super.id().replace('_', '-');
  }

  /** Such as {@code a simple tariff}. */
  public String inWords() {
    return words;
  }

  /** The most detail that a method with a ladder gives under these settings. */
  public static Detail askedBy(Settings settings) {
    return switch (settings.method()) {
      case OFF_PEAK -> OFF_PEAK;
      case LOAD_RULE -> LOAD_RULE;
      default -> settings.groups() > 0 || settings.windows() > 0 ? TARIFF : CELL_SLOTS;
    };
  }
}
