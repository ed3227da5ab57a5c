package offpeak.intake.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import offpeak.intake.report.ImportReport.DayFound;
import offpeak.intake.report.ImportReport.SkippedRow;
import offpeak.intake.report.ImportReport.Unmatched;
import org.jspecify.annotations.Nullable;

/** Collects a report while an import runs. A sentence said twice is kept once. */
public final class Notes {
  private final Set<String> assumed = new LinkedHashSet<>();
  private final Set<String> estimated = new LinkedHashSet<>();
  private final Set<String> warnings = new LinkedHashSet<>();
  private final List<SkippedRow> skipped = new ArrayList<>();
  private long rowsRead;
  private long rowsSkipped;
  private Unmatched onlyInRecords = Unmatched.NONE;
  private Unmatched onlyInList = Unmatched.NONE;
  private List<DayFound> days = List.of();
  private @Nullable String day;
  private List<String> applications = List.of();
  private List<String> timezones = List.of();

  /** Notes a choice that is very likely right. */
  public void assumed(String sentence) {
    assumed.add(sentence);
  }

  /** Notes a figure that the files did not give. */
  public void estimated(String sentence) {
    estimated.add(sentence);
  }

  /** Notes something that the user should check. */
  public void warn(String sentence) {
    warnings.add(sentence);
  }

  public void read(long rows) {
    rowsRead += rows;
  }

  public void skipped(SkippedRow row) {
    if (++rowsSkipped <= ImportReport.LISTED) {
      skipped.add(row);
    }
  }

  public void unmatched(Unmatched inRecords, Unmatched inList) {
    onlyInRecords = inRecords;
    onlyInList = inList;
  }

  public void days(List<DayFound> found, @Nullable String chosen) {
    days = List.copyOf(found);
    day = chosen;
  }

  public void applications(List<String> found) {
    applications = List.copyOf(found);
  }

  public void timezones(List<String> fitting) {
    timezones = List.copyOf(fitting);
  }

  public ImportReport report() {
    return new ImportReport(
        rowsRead,
        rowsSkipped,
        List.copyOf(skipped),
        List.copyOf(assumed),
        List.copyOf(estimated),
        List.copyOf(warnings),
        onlyInRecords,
        onlyInList,
        days,
        day,
        applications,
        timezones);
  }
}
