package offpeak.intake.counters;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.table.Names;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Table;
import offpeak.intake.values.Stamp;
import offpeak.intake.values.Stamps;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/** The columns of a wide table, each of which holds the users at the time that its header names. */
public record HourColumns(NavigableMap<Integer, Stamp> times, boolean fromOne) {
  private static final int HOURS = 24;

  /** Such as 7, H07, 7h or users_07. */
  private static final Pattern NUMBERED =
      Pattern.compile("(\\p{L}[\\p{L}_ .-]*)?(\\d\\d?)(?:\\.0|h)?");

  private static final Pattern OF_HOURS =
      Pattern.compile(
          "(avg|average|mean|active|connected|rrc|numberof|n|num)*(users?|ues?|subscribers|load)?(at)?"
              + "(h|hh|hr|hour|heure|stunde|hora|t|time|slot)?");

  /** Finds them among the columns without a role; a long table has none. */
  public static HourColumns of(Columns columns, ReadOptions options) {
    Table table = columns.table();
    boolean timed = columns.has(Role.TIME) || columns.has(Role.HOUR);
    boolean measured = columns.has(Role.USERS) || columns.has(Role.UTILISATION);
    boolean named = columns.isChosen(Role.USERS) && columns.has(Role.USERS);
    if (named || (timed && (measured || hasClocks(columns)))) {
      return new HourColumns(new TreeMap<>(), false);
    }
    if (table.header().isEmpty()) {
      NavigableMap<Integer, Stamp> times = new TreeMap<>();
      columns
          .free()
          .filter(column -> columns.free().count() == HOURS)
          .forEach(column -> times.put(column, hour(times.size())));
      return new HourColumns(times, false);
    }
    Map<String, NavigableMap<Integer, Stamp>> series = new TreeMap<>();
    IntStream.range(0, table.width())
        .forEach(
            column -> {
              String header = table.header().get(column);
              Matcher numbered = NUMBERED.matcher(header);
              boolean bare = numbered.matches() && Integer.parseInt(numbered.group(2)) <= HOURS;
              Stamp time =
                  bare ? hour(Integer.parseInt(numbered.group(2))) : written(header, options);
              if (time != null && time.hasClock()) {
                series
                    .computeIfAbsent(
                        bare ? Names.key(Objects.toString(numbered.group(1), "")) : "",
                        name -> new TreeMap<>())
                    .put(column, time);
              }
            });
    series.values().removeIf(times -> times.size() < 2);
    boolean alone = series.size() == 1 && !measured;
    series.entrySet().removeIf(each -> !areHours(each.getKey(), each.getValue().size(), alone));
    return countedFromZero(ofUsers(series, table), table);
  }

  private static boolean hasClocks(Columns columns) {
    return columns.has(Role.HOUR)
        || columns.table().sample().stream()
            .map(row -> Stamps.guess(columns.text(row, Role.TIME)))
            .anyMatch(time -> time != null && time.millis() > 0);
  }

  /** Counters are numbered too, as by aggregation level or quality class, but seldom 24 of them. */
  private static boolean areHours(String name, int columns, boolean alone) {
    return OF_HOURS.matcher(name).matches() || (alone && columns >= HOURS);
  }

  private static @Nullable Stamp written(String header, ReadOptions options) {
    ReadOptions.DateOrder order = options.dateOrder();
    return order == null ? Stamps.guess(header) : Stamps.parse(header, () -> order);
  }

  /** A table may have several quantities for each hour, such as users_07 and bytes_07. */
  private static NavigableMap<Integer, Stamp> ofUsers(
      Map<String, NavigableMap<Integer, Stamp>> series, Table table) {
    List<String> names = List.copyOf(series.keySet());
    if (names.size() > 1) {
      throw new BadInputException(
          table.place() + " has several sets of hourly columns; keep only that of the users");
    }
    return series.getOrDefault(names.isEmpty() ? "" : names.get(0), new TreeMap<>());
  }

  private static HourColumns countedFromZero(NavigableMap<Integer, Stamp> times, Table table) {
    boolean fromOne =
        times.containsValue(hour(HOURS))
            && !times.containsValue(hour(0))
            && times.values().stream().allMatch(time -> time.millis() % Stamp.HOUR == 0);
    if (fromOne) {
      times.replaceAll((column, time) -> hour(time.millis() / Stamp.HOUR - 1));
    } else if (times.values().stream().allMatch(time -> !time.hasDate())
        && Set.copyOf(times.values()).size() < times.size()) {
      throw new BadInputException(
          table.place() + " has two columns for the same time; keep only that of the users");
    }
    return new HourColumns(times, fromOne);
  }

  private static Stamp hour(int hour) {
    return new Stamp(Stamp.NONE, hour * Stamp.HOUR, null);
  }

  public boolean isEmpty() {
    return times.isEmpty();
  }

  public int[] positions() {
    return times.keySet().stream().mapToInt(Integer::intValue).toArray();
  }
}
