package offpeak.cli;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import offpeak.formats.RunSetting;
import offpeak.model.Checks;
import offpeak.model.Settings;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** An option for each run setting that a command takes, and the threads that do the work. */
final class SettingsOptions {
  private static final int MOST_THREADS = 256;

  private final Map<RunSetting, OptionSpec> options = new EnumMap<>(RunSetting.class);

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Threads to use; the result is the same. Default: one for each core.")
  private @Nullable Integer threads;

  SettingsOptions(Predicate<RunSetting> taken) {
    Arrays.stream(RunSetting.values()).filter(taken).forEach(it -> options.put(it, option(it)));
  }

  @Spec
  void declare(CommandSpec mixin) {
    options.values().forEach(mixin::addOption);
  }

  private static OptionSpec option(RunSetting setting) {
    OptionSpec.Builder option =
        OptionSpec.builder(setting.flag())
            .description(setting.helpWithDefault().replace("%", "%%"));
    return switch (setting.shape()) {
      case NUMBER -> option.paramLabel("X").type(Double.class).build();
      case WHOLE -> option.paramLabel("N").type(Long.class).build();
      case FLAG -> option.type(boolean.class).build();
      case TEXT -> option.paramLabel("VALUE").type(String.class).build();
      case LIST -> option.paramLabel("LIST").type(String[].class).build();
    };
  }

  List<RunSetting> given() {
    return options.entrySet().stream()
        .filter(option -> !option.getValue().originalStringValues().isEmpty())
        .map(Map.Entry::getKey)
        .toList();
  }

  Settings applyTo(Settings defaults) {
    if (threads != null) {
      Checks.within(threads, 1, MOST_THREADS, "threads");
    }
    Settings settings = defaults;
    for (Map.Entry<RunSetting, OptionSpec> option : options.entrySet()) {
      List<String> typed = option.getValue().originalStringValues();
      if (!typed.isEmpty()) {
        settings = option.getKey().parse(settings, String.join(",", typed), option.getKey().flag());
      }
    }
    return settings;
  }

  Work onThreads(Work work) {
    return threads == null ? work : work.withThreads(threads);
  }
}
