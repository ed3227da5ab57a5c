package offpeak.intake.columns;

import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.Names;
import offpeak.intake.table.Row;
import offpeak.intake.values.IdTable;
import offpeak.intake.values.Ids;
import offpeak.intake.values.Numbers;
import offpeak.intake.values.Stamps;
import offpeak.model.Limits;
import offpeak.work.Work;

/**
 * Chooses the columns that tell cells apart, where the one that is headed as the cell does not: a
 * local id starts again at each station. All rows are searched, as a file may be sorted by cell.
 */
public final class CellIdentity {
  /** The times that are kept of each place. Two places with rows side by side share some. */
  private static final int TIMES = 8;

  private static final int BYTES_PER_PLACE = 600;
  private static final int HEAP_CHECK_INTERVAL = 1 << 12;

  private final Columns columns;
  private final RecordKind kind;
  private final Notes notes;

  /** The columns that may name a place. The cell's own come first. */
  private final int[] places;

  /** Each combination of their values, with the least hashes of its times. */
  private final Map<List<String>, int[]> seen = new HashMap<>();

  private CellIdentity(Columns columns, RecordKind kind, Notes notes) {
    this.columns = columns;
    this.kind = kind;
    this.notes = notes;
    this.places = places(columns, kind);
  }

  /** Corrects the cell's columns of a table of records, unless the user has named them. */
  public static void settle(Columns columns, RecordKind kind, Notes notes) {
    CellIdentity identity = new CellIdentity(columns, kind, notes);
    if (!columns.isChosen(Role.CELL)
        && identity.places.length > columns.positions(Role.CELL).length) {
      identity.settle();
    }
  }

  /** Makes a cell list join a station to its cell's number, if the records had to. */
  public static void follow(Columns list, Columns records) {
    if (records.isChosen(Role.CELL)
        || list.isChosen(Role.CELL)
        || list.table().header().isEmpty()) {
      return;
    }
    List<String> keys = list.table().header().stream().map(Names::key).toList();
    int[] same =
        Arrays.stream(records.positions(Role.CELL))
            .map(column -> keys.indexOf(key(records, column)))
            .toArray();
    if (records.isCorrected() && Arrays.stream(same).allMatch(column -> column >= 0)) {
      list.correctCell(same);
    }
  }

  private static int[] places(Columns columns, RecordKind kind) {
    int[] own = columns.positions(Role.CELL);
    IntStream others =
        columns
            .free()
            .filter(column -> !columns.table().header().isEmpty())
            .filter(column -> columns.mostly(column, field -> !Ids.isMissing(field)))
            .filter(
                column ->
                    kind == RecordKind.LOAD
                        ? Places.isPlace(key(columns, column))
                            || (own.length == 0 && columns.mostly(column, CellIdentity::isName))
                        : Places.numbersCells(key(columns, column)) && hasLocalIds(columns));
    return IntStream.concat(
            Arrays.stream(own),
            others
                .boxed()
                .sorted(
                    Comparator.comparing((Integer at) -> !Places.isCell(key(columns, at)))
                        .thenComparing(at -> !Places.isStation(key(columns, at)))
                        .thenComparing(at -> key(columns, at)))
                .mapToInt(Integer::intValue))
        .toArray();
  }

  private static boolean isName(String field) {
    return !Numbers.isMissing(field)
        && Double.isNaN(Numbers.guess(Numbers.withoutPercent(field)))
        && Stamps.guess(field) == null;
  }

  private static boolean hasLocalIds(Columns columns) {
    int[] own = columns.positions(Role.CELL);
    return own.length == 1
        && !key(columns, own[0]).matches(".*(cgi|eci|nci|global).*")
        && !Places.numbersCells(key(columns, own[0]))
        && columns.mostly(own[0], id -> id.matches("\\d{1,5}(\\.0)?"));
  }

  private static String key(Columns columns, int column) {
    List<String> header = columns.table().header();
    return column < header.size() ? Names.key(header.get(column)) : "";
  }

  private void settle() {
    survey();
    List<Integer> own = IntStream.range(0, columns.positions(Role.CELL).length).boxed().toList();
    long all = distinct(IntStream.range(0, places.length).boxed().toList());
    if (distinct(own) == all) {
      return;
    }
    List<Integer> chosen =
        IntStream.range(own.size(), places.length)
            .filter(place -> own.isEmpty() || Places.isCell(key(columns, places[place])))
            .mapToObj(List::of)
            .filter(alone -> distinct(alone) == all)
            .findFirst()
            .orElseGet(() -> joined(own, all));
    String before = own.isEmpty() ? "" : columns.names(Role.CELL);
    columns.correctCell(chosen.stream().mapToInt(place -> places[place]).toArray());
    if (own.isEmpty()) {
      notes.warn(
          "%s: no header names the cell, so it was taken from %s, which tells the rows of one time apart."
              .formatted(columns.table().place(), columns.names(Role.CELL)));
    } else {
      notes.assumed(
          "%s: %s is the same for several cells, so they are told apart by %s."
              .formatted(columns.table().place(), before, columns.names(Role.CELL)));
    }
  }

  /** Takes in the column that tells most rows apart, until none is left to tell apart. */
  private List<Integer> joined(List<Integer> own, long all) {
    List<Integer> chosen = own;
    while (distinct(chosen) < all) {
      List<Integer> before = chosen;
      chosen =
          IntStream.range(0, places.length)
              .filter(place -> !before.contains(place))
              .mapToObj(place -> with(before, place))
              .max(Comparator.comparingLong(this::distinct))
              .orElseThrow();
    }
    return chosen;
  }

  /** The wider place is written first, as in station-cell. */
  private List<Integer> with(Collection<Integer> chosen, int place) {
    String key = key(columns, places[place]);
    return Places.isCell(key) || key.startsWith("sector")
        ? Stream.concat(chosen.stream(), Stream.of(place)).toList()
        : Stream.concat(Stream.of(place), chosen.stream()).toList();
  }

  private void survey() {
    // Usage records have no one time. There, as for the numbers that stations count their cells
    // with, an id under two stations is two cells whenever it occurs.
    boolean timed = kind == RecordKind.LOAD && !isNumberedWithinStation();
    int[] times =
        timed
            ? columns.positions(Role.TIME, Role.DATE, Role.HOUR, Role.MINUTE, Role.END)
            : new int[0];
    columns
        .table()
        .scan(
            Work.unwatched(),
            row -> {
              String[] fields = new String[places.length];
              Arrays.setAll(fields, place -> columns.id(row, places[place]));
              // A station that is blank in some rows does not make another cell of them.
              if (timed || Arrays.stream(fields).noneMatch(Ids::isMissing)) {
                keep(seen.computeIfAbsent(List.of(fields), place -> noTimes()), hash(row, times));
              }
              return true;
            });
  }

  private boolean isNumberedWithinStation() {
    return places.length == 2
        && hasLocalIds(columns)
        && Places.isStation(key(columns, places[1]))
        && columns.mostly(places[0], id -> id.length() <= 2);
  }

  private int[] noTimes() {
    if (seen.size() % HEAP_CHECK_INTERVAL == 0) {
      Limits.requireHeap(
          (long) BYTES_PER_PLACE * seen.size(),
          "a file with " + Words.count(seen.size(), "cell") + " or more");
    }
    int[] times = new int[TIMES];
    Arrays.fill(times, Integer.MAX_VALUE);
    return times;
  }

  private static int hash(Row row, int[] columns) {
    int hash = 0;
    for (int column : columns) {
      hash = (hash + row.get(column).hashCode()) * 0x9E3779B1;
    }
    return hash;
  }

  private static void keep(int[] least, int time) {
    if (time < least[TIMES - 1] && Arrays.binarySearch(least, time) < 0) {
      least[TIMES - 1] = time;
      Arrays.sort(least);
    }
  }

  /** The number of pairs of a cell and a time, if cells are named by some of the places. */
  private long distinct(List<Integer> chosen) {
    IdTable cells = new IdTable();
    LongSet pairs = new LongOpenHashSet();
    seen.forEach(
        (fields, times) -> {
          long cell = cells.add(chosen.stream().map(fields::get).collect(Collectors.joining("\0")));
          Arrays.stream(times)
              .filter(time -> time != Integer.MAX_VALUE)
              .forEach(time -> pairs.add(cell << Integer.SIZE | Integer.toUnsignedLong(time)));
        });
    return pairs.size();
  }
}
