package offpeak.intake.counters;

import offpeak.intake.columns.Columns;
import offpeak.intake.columns.Role;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.intake.table.ReadOptions;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.model.BadInputException;

/** Reads the utilisation, and tells from all its values whether they are shares or percent. */
final class Utilisation {
  /** Rounding in a vendor's formula can give a little more than all there is. */
  static final double MOST = 1.1;

  private static final int STRAY_PERCENT = 2;

  private final Columns columns;
  private final Measure measure;
  private long positive;
  private long overOne;
  private long overHundred;
  private long unreadable;
  private boolean signed;
  private boolean fractions;

  Utilisation(Columns columns, ReadOptions options, Notes notes) {
    this.columns = columns;
    this.measure =
        new Measure(columns, Role.UTILISATION, columns.positions(Role.UTILISATION), options, notes);
  }

  /** The value as it is written. One that cannot be read does not cost the row its users. */
  double read(Row row) {
    try {
      double value = measure.read(row);
      positive += value > 0 ? 1 : 0;
      overOne += value > MOST ? 1 : 0;
      overHundred += value > 100 * MOST ? 1 : 0;
      fractions |= value > Math.floor(value);
      signed |= row.get(columns.position(Role.UTILISATION)).endsWith("%");
      return value;
    } catch (UnreadableRow e) {
      if (!columns.has(Role.USERS)) {
        throw e;
      }
      unreadable++;
      return Measure.MISSING;
    }
  }

  /** Ends the rows, and gives the written value that stands for a full cell: 1 or 100. */
  int full(Notes notes) {
    if (!columns.has(Role.UTILISATION)) {
      return 1;
    }
    String place = columns.table().place() + ": " + columns.names(Role.UTILISATION);
    if (2 * overHundred > positive) {
      throw new BadInputException(
          place
              + " is mostly over 100, so it is no utilisation; divide used by available blocks with"
              + " --column utilisation=USED/AVAILABLE, or leave it out with --column utilisation=");
    }
    boolean percent = signed || 100 * overOne > STRAY_PERCENT * positive || !fractions;
    String sentence = place + " was read as " + (percent ? "percent" : "a share, with 1 for 100%");
    if (!percent && columns.header(Role.UTILISATION).contains("%")) {
      notes.warn(sentence + ", though its header says percent: no value is over 1.");
    } else {
      notes.assumed(sentence + ".");
    }
    long faults = unreadable + (percent ? overHundred : overOne);
    if (faults > 0) {
      notes.warn(
          "%s is not from 0 to 100%% in %s, where it was left out."
              .formatted(place, Words.count(faults, "row")));
    }
    return percent ? 100 : 1;
  }
}
