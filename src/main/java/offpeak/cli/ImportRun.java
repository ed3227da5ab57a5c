package offpeak.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import offpeak.formats.ScenarioFile;
import offpeak.intake.advice.Advice;
import offpeak.intake.advice.Finding;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/** Runs an import, writes its scenario and tells its report. */
final class ImportRun {
  private ImportRun() {}

  static int of(Console console, Output output, Function<Work, Imported> importer)
      throws IOException {
    run(console, output, importer);
    return 0;
  }

  /** An import of records also says whether a run can use it. Counters have no {@code usage}. */
  static int ofRecords(
      Console console,
      Output output,
      RecordOptions options,
      @Nullable UsageOptions usage,
      Function<Work, Imported> importer)
      throws IOException {
    Imported imported = run(console, output, importer);
    Advice advice = Advice.of(imported.scenario(), imported.report(), options, usage);
    if (!advice.findings().isEmpty()) {
      console.say(
          advice.isUseful()
              ? "For a better answer:"
              : "As it is, this scenario cannot give a useful answer:");
    }
    for (Finding finding : advice.findings()) {
      console.say("  %s", finding.problem());
      finding.remedies().forEach(remedy -> console.say("    %s", remedy.forCommandLine()));
    }
    return 0;
  }

  private static Imported run(Console console, Output output, Function<Work, Imported> importer)
      throws IOException {
    Imported imported = console.withProgress(importer);
    Scenario scenario = imported.scenario();
    ImportReport report = imported.report();
    output.write(out -> ScenarioFile.write(scenario, out));
    int dates = scenario.network().dates().size();
    console.say(
        "Read %s into %s and %s%s, with %s that can move.",
        Wording.counted(report.rowsRead(), "row"),
        Wording.counted(scenario.network().cells().size(), "cell"),
        Wording.counted(scenario.customers().size(), "customer"),
        dates == 0 ? "" : " on " + Wording.counted(dates, "date"),
        Wording.counted(Arrays.stream(scenario.requestsByClass()).sum(), "request"));
    list(console, "Assumed", report.assumed());
    list(console, "Estimated", report.estimated());
    list(
        console,
        "Skipped " + Wording.counted(report.rowsSkipped(), "row"),
        report.skippedByCause());
    report.warnings().forEach(console::warn);
    return imported;
  }

  private static void list(Console console, String title, List<String> sentences) {
    if (!sentences.isEmpty()) {
      console.say("%s:", title);
      sentences.forEach(sentence -> console.say("  %s", sentence));
    }
  }
}
