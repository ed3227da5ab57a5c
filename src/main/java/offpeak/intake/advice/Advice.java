package offpeak.intake.advice;

import java.util.Comparator;
import java.util.List;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.ImportReport;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * What to know before a scenario that was imported from records or counters is put to use.
 *
 * @param findings the dead ends first
 */
public record Advice(List<Finding> findings) {
  public Advice {
    findings = findings.stream().sorted(Comparator.comparing(found -> !found.deadEnd())).toList();
  }

  /** Examines an import. {@code usage} is null for one of counters. */
  public static Advice of(
      Scenario scenario, ImportReport report, RecordOptions options, @Nullable UsageOptions usage) {
    return new Advice(new Examination(scenario, report, options, usage).findings());
  }

  /** Whether a run can give an answer worth having. */
  public boolean isUseful() {
    return findings.stream().noneMatch(Finding::deadEnd);
  }
}
