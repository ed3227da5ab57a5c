package offpeak.intake.values;

import java.time.ZoneId;
import org.jspecify.annotations.Nullable;

/**
 * What one field says of a time: a date, a time of day or both, perhaps with a zone.
 *
 * @param day days since 1970, or {@link #NONE}
 * @param millis milliseconds since midnight, up to a whole day, or {@link #NONE}
 */
public record Stamp(int day, int millis, @Nullable ZoneId zone) {
  public static final int NONE = Integer.MIN_VALUE;
  public static final int MINUTE = 60_000;
  public static final int HOUR = 60 * MINUTE;
  public static final int DAY = 24 * HOUR;

  static Stamp of(long millisSince1970, @Nullable ZoneId zone) {
    return new Stamp(
        (int) Math.floorDiv(millisSince1970, DAY), Math.floorMod(millisSince1970, DAY), zone);
  }

  public boolean hasDate() {
    return day != NONE;
  }

  public boolean hasClock() {
    return millis != NONE;
  }
}
