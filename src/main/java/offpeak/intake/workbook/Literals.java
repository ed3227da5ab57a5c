package offpeak.intake.workbook;

import offpeak.formats.CsvTable;
import offpeak.intake.table.Filler;
import offpeak.intake.table.Row;
import offpeak.intake.table.UnreadableRow;
import offpeak.intake.values.Ids;

/**
 * Puts a text between apostrophes where it would not come back as it is, because reading would trim
 * or respell it, or take it for a total or for a spreadsheet's damage.
 */
final class Literals {
  private Literals() {}

  /** The text for {@link CsvTable}, which adds its own guard against formulas. */
  static String forCsv(String text) {
    boolean plain =
        !text.isEmpty()
            && Row.trim(text).equals(text)
            && Ids.usualForm(text).equals(text)
            && !isWrapped(text)
            && !Filler.isTotal(text)
            && Ids.isIntact(text);
    return plain ? text : "'" + text + "'";
  }

  /** The text for a sheet, whose text cells are never run. It only must not look guarded. */
  static String forSheet(String text) {
    String field = forCsv(text);
    return CsvTable.unguard(field).equals(field) ? field : "'" + field;
  }

  static String read(String guarded, String what) {
    String field = CsvTable.unguard(guarded);
    if (isWrapped(field)) {
      return field.substring(1, field.length() - 1);
    }
    if (field.isEmpty()) {
      throw new UnreadableRow(what + " is missing");
    }
    Ids.requireIntact(field, what);
    return Ids.usualForm(field);
  }

  private static boolean isWrapped(String field) {
    return field.length() >= 2 && field.startsWith("'") && field.endsWith("'");
  }
}
