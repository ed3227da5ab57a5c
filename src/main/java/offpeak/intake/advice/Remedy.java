package offpeak.intake.advice;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

/**
 * A way to import again.
 *
 * @param label what to do, without a full stop
 * @param options the new values by the commands' names, such as {@code zones}; an empty value drops
 *     its option. There are none if it takes something that only the user has.
 */
public record Remedy(String label, Map<String, String> options) {
  public Remedy {
    options = Collections.unmodifiableMap(new TreeMap<>(options));
  }

  static Remedy byUser(String label) {
    return new Remedy(label, Map.of());
  }

  static Remedy of(String label, String option, Object value) {
    return new Remedy(label, Map.of(option, value.toString()));
  }

  /** Such as {@code Take all dates: --dates all, without --day.} */
  public String forCommandLine() {
    String flags =
        options.entrySet().stream()
            .map(
                option ->
                    option.getValue().isEmpty()
                        ? "without --" + option.getKey()
                        : "--" + option.getKey() + " " + option.getValue())
            .sorted()
            .collect(Collectors.joining(", "));
    return label + (flags.isEmpty() ? "" : ": " + flags) + ".";
  }
}
