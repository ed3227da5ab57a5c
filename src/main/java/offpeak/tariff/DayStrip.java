package offpeak.tariff;

import java.util.List;
import offpeak.model.Day;

/** Draws a day from midnight to midnight, with a bar for each window as high as its discount. */
final class DayStrip {
  private static final int WIDTH = 432;
  private static final int HEIGHT = 54;
  private static final double BASE = 38;
  private static final double TALLEST = 24;
  private static final double LOWEST = 3;
  private static final int TICK_MINUTES = 180;
  private static final double LETTER_WIDTH = 7.5;

  private DayStrip() {}

  /** The tallest bar is for {@code fullPercent}, so that the strips of one card compare. */
  static String draw(List<Window> windows, double fullPercent, String colour, String description) {
    Svg svg = new Svg(WIDTH, HEIGHT, description);
    double lettersEnd = 0;
    for (Window window : Window.cutAtMidnight(windows)) {
      double left = x(window.start());
      double width = x(window.end()) - left;
      double height = Math.max(LOWEST, TALLEST * window.percent() / fullPercent);
      String level = TariffWords.level(window);
      svg.add(
          "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\">"
              + "<title>%s off %s–%s</title></rect>",
          left, BASE - height, width, height, colour, level, window.from(), window.until());
      double half = LETTER_WIDTH * level.length() / 2;
      double middle = Math.max(half, Math.min(WIDTH - half, left + width / 2));
      if (middle - half >= lettersEnd) {
        svg.label(middle, BASE - height - 3, "middle", level);
        lettersEnd = middle + half;
      }
    }
    svg.add("<path d=\"M0 %.1fH%d\" stroke=\"currentColor\" opacity=\"0.5\"/>", BASE, WIDTH);
    for (int minute = 0; minute <= Day.MINUTES; minute += TICK_MINUTES) {
      svg.add(
          "<path d=\"M%.1f %.1fv3\" stroke=\"currentColor\" opacity=\"0.5\"/>", x(minute), BASE);
      if (minute % (2 * TICK_MINUTES) == 0) {
        String anchor = minute == 0 ? "start" : minute == Day.MINUTES ? "end" : "middle";
        svg.label(x(minute), HEIGHT - 2, anchor, Day.clockAt(minute));
      }
    }
    return svg.finish();
  }

  private static double x(int minute) {
    return (double) WIDTH * minute / Day.MINUTES;
  }
}
