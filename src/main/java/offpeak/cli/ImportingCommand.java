package offpeak.cli;

import java.io.IOException;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import offpeak.formats.ScenarioFile;
import offpeak.intake.advice.Advice;
import offpeak.intake.advice.Finding;
import offpeak.intake.options.ImportOption;
import offpeak.intake.options.ImportOptions;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.report.ImportReport;
import offpeak.intake.report.Imported;
import offpeak.intake.usage.UsageOptions;
import offpeak.model.Scenario;
import offpeak.model.Wording;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An import: it has a flag for each of its options, writes its scenario and tells its report. */
abstract class ImportingCommand extends FileCommand {
  private final Map<ImportOption, OptionSpec> flags = new EnumMap<>(ImportOption.class);

  final ImportOptions options = new ImportOptions(this::typed, ImportOption::flag);

  ImportingCommand(List<ImportOption> taken) {
    taken.forEach(option -> flags.put(option, flag(option)));
  }

  @Spec
  void declare(CommandSpec command) {
    flags.values().forEach(command::addOption);
  }

  private static OptionSpec flag(ImportOption option) {
    OptionSpec.Builder flag =
        OptionSpec.builder(option.flag()).description(option.help().replace("%", "%%"));
    return option.valueLabel().isEmpty()
        ? flag.type(boolean.class).build()
        : flag.paramLabel(option.valueLabel())
            .type(option.repeats() ? String[].class : String.class)
            .splitRegex(option == ImportOption.PRICED ? "," : "")
            .build();
  }

  private List<String> typed(ImportOption option) {
    OptionSpec flag = flags.get(option);
    Object value = flag == null ? null : flag.getValue();
    return value instanceof String[] several
        ? List.of(several)
        : Stream.ofNullable(value).map(String::valueOf).toList();
  }

  /** An import of records also says whether a run can use it. Counters have no {@code usage}. */
  void advise(Imported imported, RecordOptions records, @Nullable UsageOptions usage) {
    Advice advice = Advice.of(imported.scenario(), imported.report(), records, usage);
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
  }

  Imported write(Function<Work, Imported> importer) throws IOException {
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
    list("Assumed", report.assumed());
    list("Estimated", report.estimated());
    list("Skipped " + Wording.counted(report.rowsSkipped(), "row"), report.skippedByCause());
    report.warnings().forEach(console::warn);
    return imported;
  }

  private void list(String title, List<String> sentences) {
    if (!sentences.isEmpty()) {
      console.say("%s:", title);
      sentences.forEach(sentence -> console.say("  %s", sentence));
    }
  }
}
