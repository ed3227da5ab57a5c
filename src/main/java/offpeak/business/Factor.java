package offpeak.business;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import offpeak.model.Behaviour;
import offpeak.model.Keyword;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Scenario;

/** An assumption that a business case tries lower and higher. */
public enum Factor implements Keyword {
  PARTICIPATION,
  /** A multiple of every demand's sensitivity. */
  SENSITIVITY,
  ELASTICITY;

  /** What is tried as the higher elasticity where none is assumed. */
  private static final double SOME_ELASTICITY = 0.25;

  private static final double SOME_PARTICIPATION = 0.25;

  double assumed(Behaviour behaviour) {
    return switch (this) {
      case PARTICIPATION -> behaviour.participation();
      case SENSITIVITY -> 1;
      case ELASTICITY -> behaviour.elasticity();
    };
  }

  double lower(Behaviour behaviour) {
    return assumed(behaviour) / 2;
  }

  double higher(Behaviour behaviour) {
    double more = 1.5 * assumed(behaviour);
    return switch (this) {
      case PARTICIPATION -> more == 0 ? SOME_PARTICIPATION : Math.min(1, more);
      case SENSITIVITY -> more;
      case ELASTICITY ->
          more == 0 ? SOME_ELASTICITY : Math.min(Parameter.ELASTICITY.range().most(), more);
    };
  }

  /** The values to simulate, ascending: those two, and more to find where paying ends. */
  List<Double> tried(Behaviour behaviour) {
    double assumed = assumed(behaviour);
    Stream<Double> further =
        switch (this) {
          case PARTICIPATION -> Stream.of(0.0, assumed / 4, 1.0);
          case SENSITIVITY -> Stream.of(0.1, 0.25, 0.75, 3.0);
          case ELASTICITY -> Stream.of(0.0, 0.5, 1.0, 2.0);
        };
    return Stream.concat(further, Stream.of(lower(behaviour), higher(behaviour)))
        .filter(value -> value != assumed)
        .distinct()
        .sorted()
        .toList();
  }

  Scenario applyTo(Scenario scenario, double value) {
    Network network = scenario.network();
    if (this == SENSITIVITY) {
      return new Scenario(
          scenario.name(), network, scenario.customers().withSensitivitiesTimes(klass -> value));
    }
    Parameter parameter = this == PARTICIPATION ? Parameter.PARTICIPATION : Parameter.ELASTICITY;
    return scenario.withNetwork(
        network.withBehaviour(network.behaviour().with(Map.of(parameter, value))));
  }

  String show(double value) {
    return switch (this) {
      case PARTICIPATION -> Math.round(100 * value) + "%";
      case SENSITIVITY -> "× " + Amounts.rough(value, 2);
      case ELASTICITY -> Amounts.rough(value, 2);
    };
  }
}
