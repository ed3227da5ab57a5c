package offpeak.intake.values;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Spares the parser most of a long file's times. They seldom repeat, but their minutes do: so the
 * seconds of a time such as 18:30:05.2 are read here, and the rest of it, in any form, only once.
 */
final class StampCache {
  /** The minutes of two months. */
  private static final int REMEMBERED = 100_000;

  private static final int LONGEST_FRACTION = 9;

  /** Stands for the seconds in a remembered text. Its value shows that they were seconds. */
  private static final String ONE_SECOND = "01";

  private final Function<String, @Nullable Stamp> parser;
  private final Map<String, Stamp> remembered = new HashMap<>();
  private String lastHead = "";
  private String lastTail = "";
  private @Nullable Stamp lastMinute;

  StampCache(Function<String, @Nullable Stamp> parser) {
    this.parser = parser;
  }

  /** What the parser would give. */
  @Nullable Stamp parse(String text) {
    int colon = text.indexOf(':');
    if (colon < 0) {
      return text.length() > 8 ? parser.apply(text) : recall(text);
    }
    int start = colon + 4;
    int end = digitsEnd(text, start);
    if (end != start + 2 || text.charAt(start - 1) != ':' || text.charAt(start) > '5') {
      return recall(text);
    }
    int millis = (text.charAt(start) - '0') * 10_000 + (text.charAt(start + 1) - '0') * 1000;
    int last = text.startsWith(".", end) ? digitsEnd(text, end + 1) : end;
    if (last == end + 1 || last > end + 1 + LONGEST_FRACTION || continues(text, last)) {
      return recall(text);
    }
    for (int at = end + 1, worth = 100; at < last; at++, worth /= 10) {
      millis += (text.charAt(at) - '0') * worth;
    }
    Stamp minute = minute(text, start, last);
    return minute == null || minute.millis() % Stamp.MINUTE != 1000
        ? recall(text)
        : new Stamp(minute.day(), minute.millis() - 1000 + millis, minute.zone());
  }

  /** What a text says with one second in place of its own. Times in order share their minute. */
  private @Nullable Stamp minute(String text, int secondsStart, int secondsEnd) {
    if (secondsStart != lastHead.length()
        || text.length() - secondsEnd != lastTail.length()
        || !text.startsWith(lastHead)
        || !text.endsWith(lastTail)) {
      String head = text.substring(0, secondsStart);
      String tail = text.substring(secondsEnd);
      lastMinute = recall(head + ONE_SECOND + tail);
      lastHead = head;
      lastTail = tail;
    }
    return lastMinute;
  }

  private static int digitsEnd(String text, int start) {
    int end = start;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  /** Whether a fraction in another form may follow. */
  private static boolean continues(String text, int at) {
    return at < text.length() && (".,:".indexOf(text.charAt(at)) >= 0 || text.charAt(at) > '~');
  }

  private @Nullable Stamp recall(String text) {
    Stamp stamp = remembered.get(text);
    if (stamp == null) {
      stamp = parser.apply(text);
      if (remembered.size() == REMEMBERED) {
        remembered.clear();
      }
      if (stamp != null) {
        remembered.put(text, stamp);
      }
    }
    return stamp;
  }
}
