package offpeak.intake.report;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offpeak.model.Wording;
import org.jspecify.annotations.Nullable;

/**
 * The account of one import. It never holds a subscriber's id.
 *
 * @param skipped the first {@value #LISTED} of the {@code rowsSkipped}
 * @param days the days in the file, in order
 * @param day the day that was imported, unless days were pooled or averaged
 * @param applications the applications in usage records
 * @param timezones the zones that have the offsets of the file's times, the likeliest first
 */
public record ImportReport(
    long rowsRead,
    long rowsSkipped,
    List<SkippedRow> skipped,
    List<String> assumed,
    List<String> estimated,
    List<String> warnings,
    Unmatched cellsOnlyInRecords,
    Unmatched cellsOnlyInList,
    List<DayFound> days,
    @Nullable String day,
    List<String> applications,
    @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> timezones) {

  public static final int LISTED = 1000;

  /** The report on a file whose times suggest no zone. */
  public ImportReport(
      long rowsRead,
      long rowsSkipped,
      List<SkippedRow> skipped,
      List<String> assumed,
      List<String> estimated,
      List<String> warnings,
      Unmatched cellsOnlyInRecords,
      Unmatched cellsOnlyInList,
      List<DayFound> days,
      @Nullable String day,
      List<String> applications) {
    this(
        rowsRead,
        rowsSkipped,
        skipped,
        assumed,
        estimated,
        warnings,
        cellsOnlyInRecords,
        cellsOnlyInList,
        days,
        day,
        applications,
        List.of());
  }

  /** A row that could not be read. */
  public record SkippedRow(String file, long line, String reason) {}

  /** A day, as YYYY-MM-DD, and the customers who have records on it; counters have none. */
  public record DayFound(String day, @Nullable Integer customers) {}

  /** How many cells only one file knows, and the first {@value #LISTED} of them. */
  public record Unmatched(long count, List<String> ids) {
    public static final Unmatched NONE = new Unmatched(0, List.of());
  }

  public ImportReport withWarning(String warning) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(warning)).toList();
    return new ImportReport(
        rowsRead,
        rowsSkipped,
        skipped,
        assumed,
        estimated,
        all,
        cellsOnlyInRecords,
        cellsOnlyInList,
        days,
        day,
        applications,
        timezones);
  }

  /** The skipped rows as one sentence for each file and cause, with their lines. */
  public List<String> skippedByCause() {
    Map<List<String>, List<String>> lines = new LinkedHashMap<>();
    for (SkippedRow row : skipped) {
      lines
          .computeIfAbsent(List.of(row.file(), row.reason()), cause -> new ArrayList<>())
          .add(Long.toString(row.line()));
    }
    List<String> sentences = new ArrayList<>();
    lines.forEach(
        (cause, numbers) ->
            sentences.add(
                "%s, %s %s: %s."
                    .formatted(
                        cause.get(0),
                        Wording.plural(numbers.size(), "line"),
                        String.join(", ", numbers),
                        cause.get(1))));
    if (rowsSkipped > skipped.size()) {
      sentences.add(Words.count(rowsSkipped - skipped.size(), "more row") + " after these.");
    }
    return sentences;
  }
}
