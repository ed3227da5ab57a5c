package offpeak.intake.report;

import java.util.Collection;
import java.util.Locale;
import java.util.stream.Collectors;
import offpeak.model.Wording;

/** Counts and lists as reports word them. */
public final class Words {
  private static final int EXAMPLES = 10;

  private Words() {}

  /** Such as {@code 1 row} or {@code 1,200 rows}. */
  public static String count(long count, String noun) {
    return Wording.counted(count, noun);
  }

  /** The first few of a list, and how many more there are. */
  public static String some(Collection<?> items) {
    return some(items, items.size());
  }

  /** The first few of {@code total} things. */
  public static String some(Collection<?> first, long total) {
    String shown =
        first.stream().limit(EXAMPLES).map(Object::toString).collect(Collectors.joining(", "));
    long more = total - Math.min(first.size(), EXAMPLES);
    return more > 0 ? String.format(Locale.ROOT, "%s and %,d more", shown, more) : shown;
  }

  /** A file's text in quotes, short and safe to print. */
  public static String quoted(String text) {
    return Wording.quoted(text);
  }
}
