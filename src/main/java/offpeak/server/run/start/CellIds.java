package offpeak.server.run.start;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Cell ids in one input, with commas between them. Quotes, as in CSV, protect an awkward id. */
final class CellIds {
  private static final Pattern ID = Pattern.compile("\"((?:[^\"]++|\"\")*+)\"|[^,\\s][^,]*");

  private CellIds() {}

  static List<String> parse(String text) {
    return ID.matcher(text).results().map(CellIds::unquoted).toList();
  }

  static String quoted(String id) {
    boolean plain = id.equals(id.strip()) && !id.contains(",") && !id.contains("\"");
    return plain ? id : "\"" + id.replace("\"", "\"\"") + "\"";
  }

  private static String unquoted(MatchResult match) {
    return match.group(1) == null ? match.group().strip() : match.group(1).replace("\"\"", "\"");
  }
}
