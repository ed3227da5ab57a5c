package offpeak.editing;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import offpeak.model.Wording;

/** How changes and refusals name things and figures. */
final class ChangeWording {
  /** More things than this are summed up, not listed. */
  static final int LISTED = 5;

  private ChangeWording() {}

  /** Such as {@code cell "A"} or {@code 7 cells ("A", "B", "C", "D", "E" and 2 more)}. */
  static String several(String kind, List<String> ids) {
    if (ids.size() == 1) {
      return Wording.named(kind, ids.get(0));
    }
    String first =
        ids.stream().limit(LISTED).map(id -> "\"" + id + "\"").collect(Collectors.joining(", "));
    String rest = ids.size() > LISTED ? " and " + Wording.whole(ids.size() - LISTED) + " more" : "";
    return Wording.counted(ids.size(), kind) + " (" + first + rest + ")";
  }

  /** Such as {@code 100 → 120 users (+20%)}. */
  static String usersChange(long before, long after) {
    String change = Wording.whole(before) + " → " + Wording.counted(after, "user");
    if (before == 0 || before == after) {
      return change;
    }
    String percent = String.format(Locale.US, "%+,.1f", 100.0 * (after - before) / before);
    return change + " (" + percent.replace(".0", "") + "%)";
  }
}
