package offpeak.tariff;

import java.util.Locale;

/**
 * Builds one picture to put inside HTML. It is styled by attributes alone, so it needs no style
 * sheet, and its lines and letters take the colour of the text around it.
 */
final class Svg {
  private final StringBuilder text = new StringBuilder();

  Svg(int width, int height, String description) {
    add(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 %d %d\" role=\"img\""
            + " aria-label=\"%s\" font-family=\"system-ui, sans-serif\">",
        width, height, description);
  }

  /** Fills in a piece of markup. Texts among the values are escaped. */
  void add(String markup, Object... values) {
    Object[] safe = values.clone();
    for (int i = 0; i < safe.length; i++) {
      if (safe[i] instanceof String words) {
        safe[i] = words.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;");
      }
    }
    text.append(String.format(Locale.ROOT, markup, safe));
  }

  /** Writes words; the anchor is start, middle or end. */
  void label(double x, double y, String anchor, String words) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-size=\"11\""
            + " fill=\"currentColor\">%s</text>",
        x, y, anchor, words);
  }

  String finish() {
    return text + "</svg>";
  }
}
