package offpeak.server.run.page;

import jakarta.ws.rs.core.MultivaluedMap;
import java.util.List;

/** The sections of a run's page. The address names one as {@code ?part=}. */
final class RunPart {
  static final String ANSWER = "answer";
  static final String SETTINGS = "settings";

  private static final String CELLS = "cells";
  private static final List<String> ALL = List.of(ANSWER, "evidence", CELLS, "publish", SETTINGS);

  /** A link that holds a view of the maps leads to them, also if it names no part. */
  private static final List<String> MAP_VIEW = List.of("class", "basis", "cell", "slot", "page");

  private RunPart() {}

  static String of(MultivaluedMap<String, String> query) {
    String named = query.getFirst("part");
    if (named != null && ALL.contains(named)) {
      return named;
    }
    return MAP_VIEW.stream().anyMatch(query::containsKey) ? CELLS : ANSWER;
  }
}
