package offpeak.intake.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import offpeak.model.BadInputException;
import offpeak.model.Limits;
import org.jspecify.annotations.Nullable;

/**
 * A measurement file of 3GPP TS 32.435 as a table: a row for each measured object and period, and a
 * column for each counter. Such a file also measures boards, links and neighbours, so only the
 * blocks with a counter that the caller knows are read.
 */
final class MeasurementGrid implements Grid {
  private static final int HEAD_BYTES = 1 << 12;
  private static final int MOST_COUNTERS = 20_000;
  private static final Pattern START =
      Pattern.compile("(?s)[^\\w<]*<(.*<)?(\\w+:)?meas(Collec|Data)File[\\s>].*");
  private static final List<String> LEADING = List.of("End time", "Granularity", "Station", "Cell");

  private final String place;
  private final String name;
  private final Bytes bytes;
  private final Predicate<String> known;
  private final Map<String, Integer> columns = new LinkedHashMap<>();
  private final Map<List<String>, Boolean> wanted = new LinkedHashMap<>();
  private boolean anyWanted;
  private long objects;

  MeasurementGrid(String place, String name, Bytes bytes, Predicate<String> known) {
    this.place = place;
    this.name = name;
    this.bytes = bytes;
    this.known = known;
  }

  /** Whether bytes start as such a file. What cannot be read is left to the reader of text. */
  static boolean holds(Bytes bytes) {
    try (InputStream in = bytes.open()) {
      String head = new String(in.readNBytes(HEAD_BYTES), StandardCharsets.US_ASCII);
      return START.matcher(head.replace("\0", "")).matches();
    } catch (IOException | BadInputException e) {
      return false;
    }
  }

  @Override
  public String place() {
    return place;
  }

  @Override
  public String name() {
    return name;
  }

  /** Finds the counters, since the header needs them all. */
  private void survey() {
    try (MeasurementReader reader = new MeasurementReader(place, bytes)) {
      for (MeasurementReader.Measured each = reader.next(); each != null; each = reader.next()) {
        wanted.computeIfAbsent(each.counters(), counters -> counters.stream().anyMatch(known));
        Limits.requireAtMost(wanted.size(), MOST_COUNTERS, "kinds of block in " + place);
        objects++;
      }
    }
    anyWanted = wanted.containsValue(true);
    LEADING.forEach(header -> columns.put(header, columns.size()));
    wanted.keySet().stream()
        .filter(this::isRead)
        .flatMap(List::stream)
        .forEach(counter -> columns.putIfAbsent(counter, columns.size()));
    Limits.requireAtMost(columns.size(), MOST_COUNTERS, "counters in " + place);
  }

  private boolean isRead(List<String> counters) {
    return !anyWanted || wanted.getOrDefault(counters, false);
  }

  @Override
  public Cursor open() {
    if (columns.isEmpty()) {
      survey();
    }
    return new Rows();
  }

  private final class Rows implements Cursor {
    private final MeasurementReader reader = new MeasurementReader(place, bytes);
    private boolean headed;
    private long passed;

    @Override
    public @Nullable Row next() {
      if (!headed) {
        headed = true;
        // Line 0 is above every row, also in a file that is one long line.
        return Row.ofText(0, columns.keySet().toArray(String[]::new));
      }
      for (MeasurementReader.Measured each = reader.next(); each != null; each = reader.next()) {
        passed++;
        if (isRead(each.counters())) {
          return row(each);
        }
      }
      return null;
    }

    private Row row(MeasurementReader.Measured measured) {
      String[] fields = new String[columns.size()];
      Arrays.fill(fields, "");
      fields[0] = measured.end();
      fields[1] = measured.duration();
      fields[2] = measured.station();
      fields[3] = measured.cell();
      measured
          .results()
          .forEach((counter, value) -> fields[columns.getOrDefault(counter, 0)] = value);
      BitSet numbers = new BitSet();
      // A result with commas is a list of results, not a number with thousands.
      numbers.set(LEADING.size(), fields.length);
      return Row.typed(Math.max(1, measured.line()), fields, numbers);
    }

    @Override
    public double progress() {
      return (double) passed / Math.max(1, objects);
    }

    @Override
    public void close() {
      reader.close();
    }
  }
}
