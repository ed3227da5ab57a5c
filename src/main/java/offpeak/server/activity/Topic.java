package offpeak.server.activity;

import offpeak.model.Keyword;

/** The kinds of entry by which the audit log can be narrowed. */
enum Topic implements Keyword {
  CHANGES("Scenarios and runs", "(scenario|run|study|pilot)\\.(?!exported|downloaded).*"),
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
    return Keyword.of(values(), key, "topic");
  }

  public String key() {
    return id();
  }

  public String label() {
    return label;
  }

  /** A regular expression for its actions. */
  String actions() {
    return actions;
  }
}
