package offpeak.model;

import java.util.Locale;

/** How finely a schedule tells cells and slots apart, the coarsest first. */
public enum Detail {
  NONE("no discounts"),
  OFF_PEAK("the off-peak rule, with a level for each slot"),
  LOAD_RULE("the load rule, with one level wherever load is low"),
  TARIFF("a simple tariff"),
  CELL_SLOTS("a level for each cell and slot");

  private final String words;

  Detail(String words) {
    this.words = words;
  }

  /** The name in files, such as {@code off-peak}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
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

  public static Detail of(String id) {
    for (Detail detail : values()) {
      if (detail.id().equals(id)) {
        return detail;
      }
    }
    throw new BadInputException("unknown detail \"" + id + "\"");
  }
}
