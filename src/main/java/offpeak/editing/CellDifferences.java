package offpeak.editing;

import static offpeak.model.Wording.whole;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import offpeak.model.Cell;
import offpeak.model.Wording;

/** What differs between the cells of two networks. */
final class CellDifferences {
  private record CellPair(Cell before, Cell after) {
    boolean moved() {
      return !place(before).equals(place(after));
    }

    /** Another origin of the capacity, where neither is a guess. */
    boolean reclassed() {
      return before.capacityOrigin() != after.capacityOrigin()
          && before.estimated() == after.estimated();
    }

    boolean regrouped() {
      return !before.members().equals(after.members());
    }

    List<String> line() {
      return new Changes()
          .of("capacity", whole(before.capacity()), whole(after.capacity()), "users")
          .of("threshold", whole(before.threshold()), whole(after.threshold()), "users")
          .of("position", place(before), place(after))
          .when(
              before.estimated() != after.estimated(),
              after.estimated() ? "now an estimate" : "no longer an estimate")
          .when(reclassed(), "capacity now " + after.capacityOrigin().id())
          .when(regrouped(), "other members")
          .about(Wording.named("cell", after.id()));
    }
  }

  private CellDifferences() {}

  static List<String> lines(NetworkPair pair) {
    List<CellPair> changed =
        Arrays.stream(pair.cells().kept())
            .mapToObj(
                cell ->
                    new CellPair(
                        pair.before().cells().get(cell),
                        pair.after().cells().get(pair.cells().partner(cell))))
            .filter(cells -> !cells.before().equals(cells.after()))
            .toList();
    List<String> lines = new ArrayList<>(pair.cells().lines());
    if (changed.size() <= ChangeWording.LISTED) {
      changed.forEach(cells -> lines.addAll(cells.line()));
      return lines;
    }
    lines.addAll(total("Capacity", changed, Cell::capacity));
    lines.addAll(total("Threshold", changed, Cell::threshold));
    lines.addAll(those("Moved ", changed, CellPair::moved));
    lines.addAll(those("Another origin: the capacity of ", changed, CellPair::reclassed));
    lines.addAll(those("Other members: ", changed, CellPair::regrouped));
    lines.addAll(
        those(
            "Now estimated: the capacity of ",
            changed,
            cells -> !cells.before().estimated() && cells.after().estimated()));
    lines.addAll(
        those(
            "No longer estimated: the capacity of ",
            changed,
            cells -> cells.before().estimated() && !cells.after().estimated()));
    return lines;
  }

  private static List<String> total(String label, List<CellPair> all, ToIntFunction<Cell> users) {
    List<CellPair> changed =
        all.stream()
            .filter(cells -> users.applyAsInt(cells.before()) != users.applyAsInt(cells.after()))
            .toList();
    long before = changed.stream().map(CellPair::before).mapToLong(users::applyAsInt).sum();
    long after = changed.stream().map(CellPair::after).mapToLong(users::applyAsInt).sum();
    return those(label + " of ", changed, cells -> true).stream()
        .map(subject -> subject + ": in all " + ChangeWording.usersChange(before, after))
        .toList();
  }

  private static List<String> those(String lead, List<CellPair> all, Predicate<CellPair> test) {
    List<String> ids = all.stream().filter(test).map(cells -> cells.after().id()).toList();
    return ids.isEmpty() ? List.of() : List.of(lead + ChangeWording.several("cell", ids));
  }

  private static String place(Cell cell) {
    return cell.lat() == null || cell.lon() == null
        ? "none"
        : "(" + Wording.plain(cell.lat()) + ", " + Wording.plain(cell.lon()) + ")";
  }
}
