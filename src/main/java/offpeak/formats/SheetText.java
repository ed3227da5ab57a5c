package offpeak.formats;

import java.util.Locale;
import java.util.regex.Pattern;

/** Makes text open in a spreadsheet as it was written. */
public final class SheetText {
  /** What XML cannot hold, and text that looks like the escape for it. */
  private static final Pattern UNWRITABLE =
      Pattern.compile("[\\x{FFFE}\\x{FFFF}\\p{Cs}]|_(?=x\\p{XDigit}{4}_)");

  private SheetText() {}

  public static String escaped(String text) {
    return UNWRITABLE
        .matcher(text)
        .replaceAll(found -> String.format(Locale.ROOT, "_x%04X_", (int) found.group().charAt(0)));
  }
}
