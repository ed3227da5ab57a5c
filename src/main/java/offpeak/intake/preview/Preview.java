package offpeak.intake.preview;

import java.util.List;

/**
 * The top of a file as an import would read it. Its rows may hold subscribers' numbers: show it to
 * whoever sent the file, and keep it nowhere.
 *
 * @param kind the id of a {@link FileKind}
 * @param sheets the sheets of a workbook or the files of a zip
 * @param sheet the one that is shown
 * @param header empty if the table has none
 * @param roles all that a column of this kind of file can be
 * @param hours the columns, from 1, that hold a wide table's counters
 * @param rivals other columns that fit a role about as well; the user must choose
 * @param dated whether the rows say on which dates they are
 * @param timezones the zones that have the offsets of the first rows, the likeliest first
 */
public record Preview(
    String kind,
    List<String> sheets,
    String sheet,
    List<String> header,
    List<List<String>> rows,
    List<Guess> roles,
    List<Integer> hours,
    List<Guess> rivals,
    boolean dated,
    List<String> timezones) {

  /** The preview of a file that leaves no column in doubt, and has no dates. */
  public Preview(
      String kind,
      List<String> sheets,
      String sheet,
      List<String> header,
      List<List<String>> rows,
      List<Guess> roles,
      List<Integer> hours) {
    this(kind, sheets, sheet, header, rows, roles, hours, List.of(), false, List.of());
  }

  /** A role and the columns, from 1, that seem to have it. Users and utilisation divide two. */
  public record Guess(String role, List<Integer> columns) {}
}
