package offpeak.formats;

import com.fasterxml.jackson.core.JsonParser;
import java.io.IOException;

/**
 * Reads short decimals without the string that the parser would make of each. Up to 15 digits and
 * their power of ten are exact as doubles, so one division rounds correctly.
 */
final class Decimals {
  private static final int MOST_DIGITS = 15;

  private Decimals() {}

  /** The number that the parser stands on. */
  static double of(JsonParser parser) throws IOException {
    char[] text = parser.getTextCharacters();
    int from = parser.getTextOffset();
    int length = parser.getTextLength();
    if (length > MOST_DIGITS) {
      return parser.getDoubleValue();
    }
    boolean negative = text[from] == '-';
    long digits = 0;
    long scale = 0;
    for (int i = negative ? from + 1 : from; i < from + length; i++) {
      if (text[i] == '.') {
        scale = 1;
      } else if (text[i] >= '0' && text[i] <= '9') {
        digits = 10 * digits + (text[i] - '0');
        scale *= 10;
      } else {
        return parser.getDoubleValue();
      }
    }
    return (double) (negative ? -digits : digits) / (double) Math.max(1, scale);
  }
}
