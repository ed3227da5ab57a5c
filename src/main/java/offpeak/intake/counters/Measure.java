package offpeak.intake.counters;

import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.report.Notes;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.NumberColumn;
import offpeak.intake.values.NumberColumn.Kind;
import offpeak.intake.values.Numbers;
import offpeak.model.Limits;

/** Reads the users or the utilisation from a column, or from one divided by another. */
final class Measure {
  /** What is read where a row has no such counter. */
  static final double MISSING = Double.NaN;

  /** Some systems write this where nothing was counted. */
  private static final double NOT_COUNTED = -1;

  private final int[] positions;
  private final String what;
  private final NumberColumn numbers;

  /** {@code positions} are the role's own, or the hours of a wide table. */
  Measure(Columns columns, Role role, int[] positions, ReadOptions options, Notes notes) {
    this.positions = positions;
    this.what = role == Role.USERS ? "the number of users" : "the utilisation";
    Kind kind = role == Role.UTILISATION && positions.length == 1 ? Kind.SHARE : Kind.AMOUNT;
    this.numbers = new NumberColumn(columns.table(), positions, what, kind, options, notes);
  }

  double read(Row row) {
    if (positions.length < 2) {
      return positions.length == 0 ? MISSING : read(row, positions[0]);
    }
    double sum = read(row, positions[0], Long.MAX_VALUE);
    double samples = read(row, positions[1], Long.MAX_VALUE);
    if (samples > 0 && sum / samples > Limits.USERS_AT_NODE) {
      throw new UnreadableRow(what + " is too large", row.get(positions[0]));
    }
    return samples == 0 ? MISSING : sum / samples;
  }

  double read(Row row, int column) {
    return read(row, column, Limits.USERS_AT_NODE);
  }

  private double read(Row row, int column, long most) {
    String field = row.get(column);
    return Numbers.isMissing(field)
            || (field.startsWith("-")
                && Numbers.guess(Numbers.withoutPercent(field)) == NOT_COUNTED)
        ? MISSING
        : numbers.read(row, column, 0, most);
  }
}
