package offpeak.cli;

import java.util.EnumMap;
import java.util.Map;
import offpeak.model.Parameter;
import picocli.CommandLine.Model.OptionSpec;

/** Options that take the place of a scenario's parameters. */
final class ParameterOptions {
  private ParameterOptions() {}

  static OptionSpec of(Parameter parameter) {
    String help = parameter.help().replace("%", "%%") + " Default: the scenario's.";
    OptionSpec.Builder option = OptionSpec.builder("--" + parameter.key().replace('_', '-'));
    return option.paramLabel("X").type(Double.class).description(help).build();
  }

  /** The values of those options that were given. */
  static Map<Parameter, Double> given(Map<Parameter, OptionSpec> options) {
    Map<Parameter, Double> given = new EnumMap<>(Parameter.class);
    options.forEach(
        (parameter, option) -> given.compute(parameter, (it, none) -> option.getValue()));
    return given;
  }
}
