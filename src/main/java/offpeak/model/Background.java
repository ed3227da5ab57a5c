package offpeak.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The users who cannot move, and with them the recorded dates.
 *
 * @param everyDate those who are there on all dates, or on the one day of a scenario without dates
 * @param byDate each recorded date, with those who are there on it besides
 */
public record Background(Loads everyDate, SortedMap<LocalDate, Loads> byDate) {
  public Background {
    Limits.requireAtMost(byDate.size(), Limits.DATES, "dates");
    byDate = Collections.unmodifiableSortedMap(new TreeMap<>(byDate));
  }

  public static Background ofOneDay(Loads users) {
    return new Background(users, new TreeMap<>());
  }

  /** Refuses a background of this many dates if the heap cannot hold it. */
  public static void requireHeap(int dates, long classes, long nodes) {
    Limits.requireHeap((2L + dates) * classes * nodes * Integer.BYTES, "this scenario");
  }

  /** Those who are there on a date besides the users of every date. */
  public Loads onlyOn(LocalDate date) {
    Loads users = byDate.get(date);
    if (users == null) {
      throw new BadInputException("the scenario has no date " + date);
    }
    return users;
  }

  /** Those of one date alone, or with null those of every date. */
  public Loads part(@Nullable LocalDate date) {
    return date == null ? everyDate : onlyOn(date);
  }

  /** The same background with one part replaced or added. */
  public Background withPart(@Nullable LocalDate date, Loads users) {
    if (date == null) {
      return new Background(users, byDate);
    }
    SortedMap<LocalDate, Loads> changed = new TreeMap<>(byDate);
    changed.put(date, users);
    return new Background(everyDate, changed);
  }

  /** What names each part: null for the users of every date, and then the dates. */
  public List<@Nullable LocalDate> parts() {
    List<@Nullable LocalDate> parts = new ArrayList<>(byDate.keySet());
    parts.add(0, null);
    return parts;
  }

  /** All who are there on a date. */
  public Loads on(LocalDate date) {
    return everyDate.plus(onlyOn(date));
  }

  /** The users of a class at a node on the mean day. */
  public double mean(int klass, int node) {
    double sum = 0;
    for (Loads users : byDate.values()) {
      sum += users.users(klass, node);
    }
    return everyDate.users(klass, node) + sum / Math.max(1, byDate.size());
  }

  /** The same change made to the users of every date and to each date's own. */
  public Background map(UnaryOperator<Loads> change) {
    SortedMap<LocalDate, Loads> changed = new TreeMap<>(byDate);
    changed.replaceAll((date, users) -> change.apply(users));
    return new Background(change.apply(everyDate), changed);
  }

  Background select(List<LocalDate> dates) {
    SortedMap<LocalDate, Loads> kept = new TreeMap<>();
    dates.forEach(date -> kept.put(date, onlyOn(date)));
    return new Background(everyDate, kept);
  }

  /** Refuses loads that are out of range or of another shape than the network's. */
  void check(Network network) {
    check(network, everyDate, Loads.none(network.classes(), network.nodes()), "");
    byDate.forEach((date, users) -> check(network, users, everyDate, " on " + date));
  }

  private static void check(Network network, Loads loads, Loads besides, String when) {
    if (loads.classes() != network.classes() || loads.nodes() != network.nodes()) {
      throw new IllegalArgumentException("the background belongs to another network");
    }
    for (int node = 0; node < loads.nodes(); node++) {
      long total = besides.total(node);
      for (int klass = 0; klass < loads.classes(); klass++) {
        int users = loads.users(klass, node);
        total += users;
        if (users < 0 || total > Limits.USERS_AT_NODE) {
          String what = "background of " + network.nodeName(node) + when + ": load";
          Checks.within(users < 0 ? users : (double) total, 0, Limits.USERS_AT_NODE, what);
        }
      }
    }
  }
}
