package offpeak.intake.table;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a text file separates its fields.
 *
 * @param declared whether the first line is {@code sep=…}
 * @param padded whether blanks stand around quoted fields
 */
record Dialect(char separator, boolean declared, boolean padded) {
  /** The comma is last: on a tie it is more likely to be a decimal comma. */
  private static final List<Character> CANDIDATES = List.of('\t', ';', '|', ',');

  private static final Pattern DECLARATION =
      Pattern.compile("(?i)\uFEFF?\"?sep=([^\\r\\n\"])\"?[,;\\t ]*[\\r\\n]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");
  private static final int LINES = 200;

  static Dialect of(String head, Predicate<String> known) {
    Matcher declaration = DECLARATION.matcher(head);
    boolean declared = declaration.lookingAt();
    char separator = declared ? declaration.group(1).charAt(0) : likeliest(head, known);
    String bare = QUOTED.matcher(head).replaceAll("\"");
    return new Dialect(
        separator, declared, bare.contains(separator + " \"") || bare.contains("\" " + separator));
  }

  private static char likeliest(String head, Predicate<String> known) {
    List<String> lines =
        QUOTED
            .matcher(head)
            .replaceAll(
                field ->
                    Matcher.quoteReplacement(field.group().replaceAll("[\\t;|,\\r\\n\"]", " ")))
            .lines()
            .filter(line -> !line.isBlank())
            .limit(LINES)
            .toList();
    char best = ',';
    long bestScore = 0;
    for (char candidate : CANDIDATES) {
      long score = score(lines, candidate, known);
      if (score > bestScore) {
        best = candidate;
        bestScore = score;
      }
    }
    return best;
  }

  /** Known headers count most, then the number of lines that are as wide as the table. */
  private static long score(List<String> lines, char separator, Predicate<String> known) {
    Map<Integer, Integer> linesOfWidth = new HashMap<>();
    long headers = 0;
    int headerWidth = 0;
    for (String line : lines) {
      String[] fields = line.split(Pattern.quote(Character.toString(separator)), -1);
      linesOfWidth.merge(fields.length, 1, Integer::sum);
      long recognised = Arrays.stream(fields).filter(known).count();
      if (recognised > headers && fields.length > 1) {
        headers = recognised;
        headerWidth = fields.length;
      }
    }
    linesOfWidth.remove(1);
    if (headers > 0) {
      return headers * LINES + linesOfWidth.getOrDefault(headerWidth, 0);
    }
    boolean oneColumn =
        !lines.isEmpty() && !lines.get(0).matches(".*[\\t;|,].*") && known.test(lines.get(0));
    int alike = linesOfWidth.values().stream().max(Integer::compare).orElse(0);
    return oneColumn || 3 * alike < lines.size() ? 0 : alike;
  }
}
