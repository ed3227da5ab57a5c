package offpeak.server.run.page;

import java.util.List;
import offpeak.server.web.Fields;

/** The sections of a run's page. The address names one as {@code ?part=}. */
final class RunPart {
  static final String ANSWER = "answer";
  static final String SETTINGS = "settings";

  private static final String CELLS = "cells";
  private static final List<String> ALL = List.of(ANSWER, "evidence", CELLS, "publish", SETTINGS);

  /** A link that holds a view of the maps leads to them, also if it names no part. */
  private static final List<String> MAP_VIEW = List.of("class", "basis", "cell", "slot", "page");

  private RunPart() {}

  static String of(Fields query) {
    String named = query.text("part");
    if (ALL.contains(named)) {
      return named;
    }
    return MAP_VIEW.stream().anyMatch(query::has) ? CELLS : ANSWER;
  }
}
