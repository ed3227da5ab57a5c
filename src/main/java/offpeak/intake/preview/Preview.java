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
 */
public record Preview(
    String kind,
    List<String> sheets,
    String sheet,
    List<String> header,
    List<List<String>> rows,
    List<Guess> roles,
    List<Integer> hours) {

  /** A role and the columns, from 1, that seem to have it. */
  public record Guess(String role, List<Integer> columns) {}
}
