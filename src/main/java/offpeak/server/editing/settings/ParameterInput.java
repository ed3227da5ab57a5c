package offpeak.server.editing.settings;

import java.util.List;
import offpeak.model.Network;
import offpeak.model.Parameter;

/** A parameter in its editor, with a note on where its saved value comes from. */
public record ParameterInput(Parameter parameter, String note) {
  static List<ParameterInput> of(List<Parameter> parameters, Network network) {
    return parameters.stream().map(it -> new ParameterInput(it, note(it, network))).toList();
  }

  private static String note(Parameter parameter, Network network) {
    if (!parameter.range().hasDefault()) {
      return "";
    }
    String usual = parameter.show(parameter.range().usual());
    return switch (network.origin(parameter.key())) {
      case GUESSED -> "The saved value is a guess.";
      case GIVEN -> "The saved value was given; Offpeak would guess " + usual + ".";
      case MEASURED, EXTRAPOLATED ->
          "The saved value was measured; if you change it, it counts as given.";
    };
  }
}
