package offpeak.intake.columns;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import offpeak.intake.report.Notes;
import offpeak.intake.table.Names;
import offpeak.intake.table.Row;
import offpeak.intake.table.Table;
import offpeak.intake.values.Numbers;
import offpeak.work.Work;

/** Finds the users and the utilisation among a table's counters, by their headers and values. */
final class ByMeasure {
  /** Candidates whose scores are nearer than this cannot be told apart. */
  private static final int CLOSE = 6;

  private static final int DOUBTFUL_VALUES = 25;
  private static final int EMPTY = 45;
  private static final int TELLING_ROWS = 10;

  /** No cell serves this many at once; such figures are volumes or sums. */
  private static final double MOST_USERS = 20_000;

  /** One column, or two that are divided. */
  private record Candidate(List<Integer> columns, int score) {
    int[] positions() {
      return columns.stream().mapToInt(Integer::intValue).toArray();
    }
  }

  private final Columns columns;
  private final Table table;
  private final Notes notes;

  ByMeasure(Columns columns, Notes notes) {
    this.columns = columns;
    this.table = columns.table();
    this.notes = notes;
  }

  void guess() {
    choose(Role.UTILISATION);
    int load = columns.free().filter(column -> key(column).equals("load")).findFirst().orElse(-1);
    if (load >= 0 && columns.isOpen(Role.UTILISATION) && holdsShares(load)) {
      columns.assign(Role.UTILISATION, load);
      notes.warn(
          ("%s: %s never exceeds 1, so it was read as utilisation. If it counts users, use --column"
                  + " users=%s.")
              .formatted(table.place(), table.columnName(load), load + 1));
    }
    choose(Role.USERS);
    if (load >= 0 && columns.position(Role.USERS) == load) {
      notes.warn(
          "%s: %s was read as users. If it is the utilisation in percent, use --column utilisation=%s."
              .formatted(table.place(), table.columnName(load), load + 1));
    }
  }

  private void choose(Role role) {
    List<Candidate> ranked = columns.isOpen(role) ? candidates(role) : List.of();
    if (ranked.isEmpty()) {
      return;
    }
    Candidate best = ranked.get(0);
    columns.assign(role, best.positions());
    List<Candidate> close =
        ranked.stream()
            .skip(1)
            .filter(other -> best.score() - other.score() < CLOSE)
            .filter(other -> !Arrays.equals(values(other.columns()), values(best.columns())))
            .toList();
    if (close.isEmpty()) {
      return;
    }
    int first = best.columns().get(0);
    if (role.isListed(key(first))) {
      notes.warn(
          "%s: %s was read as the %s, but %s could be too; --column %s=NAME chooses."
              .formatted(
                  table.place(),
                  table.columnName(first),
                  role.id(),
                  table.columnName(close.get(0).columns().get(0)),
                  role.id()));
    } else {
      columns.doubt(role, close.stream().map(Candidate::positions).toList());
    }
  }

  /** The best first. Of two with one score, the usual name or else the left one is first. */
  private List<Candidate> candidates(Role role) {
    List<Candidate> found = new ArrayList<>();
    int[] related = columns.free().filter(column -> role.fit(header(column)) > 0).toArray();
    for (int column : related) {
      add(found, role, List.of(column), role.fit(header(column)));
      for (int below : related) {
        add(
            found,
            role,
            List.of(column, below),
            column == below ? 0 : CounterNames.ratio(role, header(column), header(below)));
      }
    }
    found.sort(
        Comparator.comparingInt((Candidate candidate) -> -candidate.score())
            .thenComparing(candidate -> !role.isListed(key(candidate.columns().get(0)))));
    return found;
  }

  private void add(List<Candidate> found, Role role, List<Integer> positions, int byHeader) {
    if (byHeader >= CounterNames.PLAUSIBLE) {
      double[] values = Arrays.stream(values(positions)).filter(Double::isFinite).toArray();
      boolean text =
          columns.mostly(
              positions.get(0), field -> !Numbers.isMissing(field) && Double.isNaN(number(field)));
      boolean counts = role == Role.UTILISATION && 10 * countOver(values, 110) > values.length;
      if (!counts && (!text || role.isListed(key(positions.get(0))))) {
        found.add(new Candidate(positions, byHeader - doubt(values)));
      }
    }
  }

  /** What the first values take from a header's score. */
  private static int doubt(double[] values) {
    if (values.length == 0) {
      return EMPTY;
    }
    boolean constant =
        values.length >= TELLING_ROWS && Arrays.stream(values).distinct().count() == 1;
    return constant || 2 * countOver(values, MOST_USERS) > values.length ? DOUBTFUL_VALUES : 0;
  }

  private static long countOver(double[] values, double limit) {
    return Arrays.stream(values).filter(value -> value > limit).count();
  }

  private double[] values(List<Integer> positions) {
    return table.sample().stream().mapToDouble(row -> value(row, positions)).toArray();
  }

  private static double value(Row row, List<Integer> positions) {
    double first = number(row.get(positions.get(0)));
    return positions.size() == 1 ? first : first / number(row.get(positions.get(1)));
  }

  private static double number(String field) {
    return Numbers.guess(Numbers.withoutPercent(field));
  }

  /** The whole column is searched, since the first rows may all be of the night. */
  private boolean holdsShares(int column) {
    boolean[] fraction = {false};
    boolean[] more = {false};
    table.scan(
        Work.unwatched(),
        row -> {
          String field = row.get(column);
          double value = field.endsWith("%") ? number(field) / 100 : number(field);
          fraction[0] |= value > 0 && value < 1;
          more[0] = value > 1;
          return !more[0];
        });
    return fraction[0] && !more[0];
  }

  private String header(int column) {
    return table.header().get(column);
  }

  private String key(int column) {
    return Names.key(header(column));
  }
}
