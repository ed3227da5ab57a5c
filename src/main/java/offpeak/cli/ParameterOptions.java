package offpeak.cli;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Spec;

/** An option for each of some parameters, which takes the place of the scenario's value. */
@Command
final class ParameterOptions {
  private final Map<Parameter, OptionSpec> options = new EnumMap<>(Parameter.class);

  ParameterOptions(List<Parameter> parameters) {
    for (Parameter parameter : parameters) {
      String help = parameter.help().replace("%", "%%") + " Default: the scenario's.";
      OptionSpec.Builder option = OptionSpec.builder("--" + parameter.key().replace('_', '-'));
      options.put(parameter, option.paramLabel("X").type(Double.class).description(help).build());
    }
  }

  @Spec
  void declare(CommandSpec mixin) {
    options.values().forEach(mixin::addOption);
  }

  Scenario applyTo(Scenario scenario) {
    Map<Parameter, Double> values = scenario.network().parameters();
    options.forEach(
        (it, option) ->
            Optional.<Double>ofNullable(option.getValue())
                .ifPresent(value -> values.put(it, value)));
    return scenario.withNetwork(scenario.network().withParameters(values));
  }
}
