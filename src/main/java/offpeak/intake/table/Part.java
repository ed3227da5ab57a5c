package offpeak.intake.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import org.jspecify.annotations.Nullable;

/** One of the tables that are read as one, and where it has the columns of the first. */
final class Part {
  private static final int MISSING = -1;

  private final Table table;

  /** This table's position for each column of the first; null if they are the same. */
  private final int @Nullable [] positions;

  private Part(Table table, int @Nullable [] positions) {
    this.table = table;
    this.positions = positions;
  }

  static Part whole(Table table) {
    return new Part(table, null);
  }

  /** The table as a part, or null if it lacks a {@code known} column or most of the others. */
  static @Nullable Part of(Table first, Table table, Predicate<String> known) {
    List<String> wanted = first.header();
    if (wanted.isEmpty() || table.header().isEmpty() || wanted.equals(table.header())) {
      // The pieces of a file that was split have no header but the first.
      boolean alike = table.width() == first.width() && table.separator() == first.separator();
      return alike || (!wanted.isEmpty() && !table.header().isEmpty()) ? whole(table) : null;
    }
    List<@Nullable String> there = new ArrayList<>(table.header());
    int[] positions = new int[wanted.size()];
    for (int column = 0; column < positions.length; column++) {
      positions[column] = take(there, wanted.get(column));
      if (positions[column] == MISSING && known.test(wanted.get(column))) {
        return null;
      }
    }
    long found = IntStream.of(positions).filter(position -> position != MISSING).count();
    return 2 * found > positions.length ? new Part(table, positions) : null;
  }

  /** Finds a header as it is written, or else whatever its case and spacing, and uses it up. */
  private static int take(List<@Nullable String> headers, String name) {
    int position = headers.indexOf(name);
    for (int other = 0; position == MISSING && other < headers.size(); other++) {
      String header = headers.get(other);
      if (header != null && plain(header).equalsIgnoreCase(plain(name))) {
        position = other;
      }
    }
    if (position != MISSING) {
      headers.set(position, null);
    }
    return position;
  }

  /** A unit in brackets stays, since another unit makes another column. */
  private static String plain(String header) {
    return header.replaceAll("[\\s_.-]", "");
  }

  Table table() {
    return table;
  }

  /** The row with its fields in the order of the first table. */
  Row aligned(Row row) {
    return positions == null ? row : row.reordered(positions);
  }

  void explain(Table first, Notes notes) {
    int[] at = positions == null ? new int[0] : positions;
    List<String> missing =
        IntStream.range(0, at.length)
            .filter(column -> at[column] == MISSING)
            .mapToObj(first::columnName)
            .toList();
    if (!missing.isEmpty()) {
      notes.warn(
          "%s lacks these columns, which were taken as empty: %s."
              .formatted(table.place(), Words.some(missing)));
    }
  }
}
