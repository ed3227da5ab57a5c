package offpeak.intake.columns;

import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Table;
import offpeak.intake.values.Numbers;
import offpeak.intake.values.Stamp;
import offpeak.intake.values.Stamps;

/** Gives roles to columns by their values and their order, where no header does. */
final class ByContent {
  private static final int OPENCELLID_WIDTH = 14;
  private static final Pattern RADIO = Pattern.compile("GSM|UMTS|LTE|NR|CDMA");
  private static final Pattern SUBSCRIBER = Pattern.compile("\\+?\\d{10,15}");
  private static final Pattern DEGREES = Pattern.compile("-?\\d{1,3}[.,]\\d{2,}");
  private static final Pattern APPLICATION =
      Pattern.compile("(?i)data|web|video|streaming|download|voice|mail|music|gaming|social");
  private static final Pattern CONTRACT =
      Pattern.compile("(?i)standard|premium|basic|prepaid|postpaid");

  private final Columns columns;
  private final RecordKind kind;
  private final Notes notes;
  private final Table table;
  private boolean guessed;

  ByContent(Columns columns, RecordKind kind, Notes notes) {
    this.columns = columns;
    this.kind = kind;
    this.notes = notes;
    this.table = columns.table();
  }

  static boolean isTime(String text, Predicate<Stamp> test) {
    Stamp stamp = Stamps.guess(text);
    return stamp != null && test.test(stamp);
  }

  void guess() {
    boolean bare = table.header().isEmpty();
    if (bare
        && kind == RecordKind.CELLS
        && table.width() == OPENCELLID_WIDTH
        && columns.mostly(0, RADIO.asMatchPredicate())) {
      guessOpenCellId();
      return;
    }
    guessTime();
    if (bare) {
      guessTheRest();
    }
    if (guessed) {
      notes.warn(
          "%s: %s, so roles were guessed from the values: %s. Correct them with --column."
              .formatted(
                  table.place(),
                  bare ? "there is no header" : "not all headers are known",
                  columns.describe()));
    }
  }

  /** OpenCelliD's exports for one country come without a header. */
  private void guessOpenCellId() {
    Map.of(Role.CELL, new int[] {1, 2, 3, 4}, Role.LON, new int[] {6}, Role.LAT, new int[] {7})
        .forEach(
            (role, positions) -> {
              if (columns.isOpen(role)) {
                columns.assign(role, positions);
              }
            });
  }

  private void guessTime() {
    if (columns.positions(Role.TIME, Role.DATE, Role.HOUR).length > 0) {
      return;
    }
    // Written times first: a subscriber's or a cell's number can look like Unix seconds.
    Predicate<String> written = text -> Double.isNaN(Numbers.guess(text));
    Predicate<String> whole = text -> isTime(text, stamp -> stamp.hasDate() && stamp.hasClock());
    take(Role.TIME, whole.and(written));
    if (!columns.has(Role.TIME)) {
      take(
          Role.DATE,
          text -> text.length() > 5 && isTime(text, stamp -> stamp.hasDate() && !stamp.hasClock()));
      take(Role.TIME, text -> text.contains(":") && isTime(text, stamp -> !stamp.hasDate()));
    }
    if (!columns.has(Role.TIME)
        && !(kind == RecordKind.LOAD && columns.has(Role.END))
        && columns.free().filter(column -> columns.mostly(column, whole)).count() == 1) {
      take(Role.TIME, whole);
    }
    int next = columns.position(Role.DATE) + 1;
    if (next > 0 && !columns.has(Role.TIME) && table.width() < 24) {
      give(
          Role.HOUR,
          columns
              .free()
              .filter(
                  column ->
                      column == next && columns.mostly(column, text -> text.matches("\\d\\d?"))));
    }
    if (table.header().isEmpty()) {
      take(Role.END, whole.and(written));
    }
  }

  private void guessTheRest() {
    take(Role.APPLICATION, APPLICATION.asMatchPredicate());
    take(Role.CONTRACT, CONTRACT.asMatchPredicate());
    take(Role.CUSTOMER, SUBSCRIBER.asMatchPredicate());
    take(Role.CUSTOMER, text -> true);
    boolean oneCell = columns.isOpen(Role.USERS) && columns.free().count() == 1;
    take(Role.CELL, text -> !oneCell);
    if (kind == RecordKind.LOAD) {
      if (columns.positions(Role.TIME, Role.HOUR).length > 0 && !columns.has(Role.UTILISATION)) {
        take(Role.USERS, text -> !Double.isNaN(Numbers.guess(text)));
      }
      return;
    }
    if (columns.free().filter(column -> columns.mostly(column, DEGREES.asMatchPredicate())).count()
        == 2) {
      take(Role.LAT, DEGREES.asMatchPredicate().and(text -> Math.abs(Numbers.guess(text)) <= 90));
      take(Role.LON, DEGREES.asMatchPredicate());
    }
    if (kind == RecordKind.CELLS && columns.free().count() <= 2) {
      take(Role.CAPACITY, text -> text.matches("\\d+"));
      take(Role.THRESHOLD, text -> text.matches("\\d+"));
    }
  }

  /** Gives a role to the first free column most of whose values pass a test. */
  private void take(Role role, Predicate<String> test) {
    give(role, columns.free().filter(column -> columns.mostly(column, test)));
  }

  private void give(Role role, IntStream candidates) {
    if (columns.isOpen(role)) {
      candidates
          .findFirst()
          .ifPresent(
              column -> {
                columns.assign(role, column);
                guessed = true;
              });
    }
  }
}
