package offpeak.intake.records;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The offsets that a file's times are written with, and the time zones that have them. */
public final class Offsets {
  /** Of the zones with the same clocks, those where most people live come first. */
  private static final List<String> POPULOUS =
      List.of(
          "Asia/Shanghai",
          "Asia/Kolkata",
          "Europe/Paris",
          "America/New_York",
          "America/Chicago",
          "America/Los_Angeles",
          "America/Denver",
          "Europe/London",
          "Asia/Jakarta",
          "Asia/Karachi",
          "Asia/Dhaka",
          "Asia/Tokyo",
          "America/Sao_Paulo",
          "Africa/Lagos",
          "Europe/Athens",
          "Africa/Johannesburg",
          "Africa/Cairo",
          "Africa/Nairobi",
          "America/Mexico_City",
          "America/Bogota",
          "America/Caracas",
          "Asia/Tehran",
          "Asia/Dubai",
          "Australia/Sydney",
          "Australia/Adelaide",
          "Pacific/Auckland");

  private static final String REGION =
      "(Africa|America|Asia|Atlantic|Australia|Europe|Indian|Pacific)/.*";

  /** The first and the last instant that is written with each offset or zone. */
  private final Map<ZoneId, long[]> spans = new LinkedHashMap<>();

  private @Nullable ZoneId lastZone;
  private long[] lastSpan = {};

  /** Notes a time, in milliseconds since 1970, with the offset or zone that it names. */
  public void add(ZoneId zone, long instant) {
    if (!zone.equals(lastZone)) {
      lastZone = zone;
      lastSpan = spans.computeIfAbsent(zone, key -> new long[] {instant, instant});
    }
    lastSpan[0] = Math.min(lastSpan[0], instant);
    lastSpan[1] = Math.max(lastSpan[1], instant);
  }

  /**
   * The zones whose clocks show the times as they are written, the likeliest first. Times in UTC
   * suggest none: systems everywhere write them.
   */
  public List<ZoneId> zones() {
    if (spans.keySet().stream().allMatch(zone -> zone.normalized().equals(ZoneOffset.UTC))) {
      return List.of();
    }
    List<String> names = new ArrayList<>(POPULOUS);
    ZoneId.getAvailableZoneIds().stream()
        .filter(name -> name.matches(REGION))
        .sorted(Comparator.naturalOrder())
        .forEach(names::add);
    return Stream.concat(
            spans.keySet().stream().filter(zone -> !(zone instanceof ZoneOffset)),
            names.stream().map(ZoneId::of))
        .distinct()
        .filter(this::fits)
        .toList();
  }

  /** Whether a zone's clocks show the times as they are written. */
  public boolean fits(ZoneId zone) {
    for (Map.Entry<ZoneId, long[]> span : spans.entrySet()) {
      for (long millis : span.getValue()) {
        Instant instant = Instant.ofEpochMilli(millis);
        if (!zone.getRules()
            .getOffset(instant)
            .equals(span.getKey().getRules().getOffset(instant))) {
          return false;
        }
      }
    }
    return true;
  }
}
