package offpeak.testing;

import java.util.Locale;
import java.util.Random;

/** Made-up exports of a small network, whose two days have a peak at 18:00 in the cell 12-001. */
public final class Exports {
  /** The start of every subscriber's number: the code of a test network. */
  public static final String IMSI = "0010155";

  public static final int SUBSCRIBERS = 60;

  public static final String CELL_LIST =
      """
      Cell name;Latitude;Longitude;Capacity
      12-001;48,85;2,35;30
      12-002;48,86;2,36;30
      13-001;48,95;2,55;30
      99-009;48,10;2,10;30
      """;

  private Exports() {}

  /** Usage as a spreadsheet saves it. Half of the subscribers come back on the second day. */
  public static String usage() {
    StringBuilder text = new StringBuilder("Mediation export\r\n\r\nIMSI;Start;LAC;CI;Kind\r\n");
    Random random = new Random(1);
    for (int subscriber = 0; subscriber < SUBSCRIBERS; subscriber++) {
      text.append(row(subscriber, 14, 18, "12;001", "video"));
      text.append(row(subscriber, 14, 6 + random.nextInt(9), "12;002", "web"));
      if (subscriber % 2 == 0) {
        text.append(row(subscriber, 15, 9, "13;001", "video"));
      }
    }
    return text.toString();
  }

  private static String row(int subscriber, int day, int hour, String cell, String application) {
    return String.format(
        Locale.ROOT,
        "%s%08d;%02d/03/2024 %02d:20;%s;%s\r\n",
        IMSI,
        subscriber,
        day,
        hour,
        cell,
        application);
  }
}
