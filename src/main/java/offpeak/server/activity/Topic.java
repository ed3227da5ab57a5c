package offpeak.server.activity;

import java.util.Arrays;
import java.util.Locale;
import offpeak.model.BadInputException;

/** The kinds of entry by which the audit log can be narrowed. */
enum Topic {
  CHANGES("Scenarios and runs", "(scenario|run|study)\\.(?!exported|downloaded).*"),
  SHARING("Sharing", "(link|comment|comparison)\\..*"),
  PUBLISHING("Publishing", "schedule\\.(?!exported).*"),
  EXPORTS("Exports and downloads", ".*\\.(exported|downloaded)"),
  PEOPLE("People", "(team|member|invitation|account|token)\\..*");

  private final String label;
  private final String actions;

  Topic(String label, String actions) {
    this.label = label;
    this.actions = actions;
  }

  static Topic of(String key) {
    return Arrays.stream(values())
        .filter(topic -> topic.key().equals(key))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "topic must be changes, sharing, publishing, exports or people"));
  }

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String label() {
    return label;
  }

  /** A regular expression for its actions. */
  String actions() {
    return actions;
  }
}
