package offpeak.formats;

import java.util.HashSet;
import java.util.Locale;
import java.util.Set;

/**
 * Gives out sheet names that spreadsheets accept: short, of legal characters, unique in any case.
 */
final class SheetNames {
  private static final int LONGEST = 31;

  private final Set<String> taken = new HashSet<>();

  String next(String wish) {
    String legal = wish.replaceAll("[\\\\/?*:\\[\\]'\\p{C}]|_(?=x\\p{XDigit}{4}_)", "-");
    String name = shorten(legal, LONGEST);
    for (int copy = 2; !taken.add(name.toUpperCase(Locale.ROOT)); copy++) {
      String suffix = " (" + copy + ")";
      name = shorten(legal, LONGEST - suffix.length()) + suffix;
    }
    return name;
  }

  private static String shorten(String text, int length) {
    if (text.length() <= length) {
      return text;
    }
    return text.substring(
        0, Character.isHighSurrogate(text.charAt(length - 1)) ? length - 1 : length);
  }
}
