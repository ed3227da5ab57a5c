package offpeak.server.study;

import static java.util.Objects.requireNonNullElse;

import offpeak.model.Behaviour;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * What a stress test changes. Every part is optional.
 *
 * @param scenario where to replay the schedule; without it and a revision, where it was solved
 * @param revision without it, the scenario's latest
 * @param days without it, as many as the run had
 * @param seed without it, the run's, so that both meet the same chance
 */
@Schema(name = "StressTest")
public record Stress(
    @Nullable Long scenario,
    @Nullable Integer revision,
    @Nullable OtherBehaviour behaviour,
    @Nullable Integer days,
    @Nullable Long seed,
    @Nullable String name) {
  /** What is left out is as the scenario assumes. */
  public record OtherBehaviour(
      @Nullable Double preferenceNoise,
      @Nullable Double sensitivitySpread,
      @Nullable Double participation) {}

  Behaviour behaviourInsteadOf(Behaviour assumed) {
    return behaviour == null
        ? assumed
        : new Behaviour(
            requireNonNullElse(behaviour.preferenceNoise, assumed.preferenceNoise()),
            requireNonNullElse(behaviour.sensitivitySpread, assumed.sensitivitySpread()),
            requireNonNullElse(behaviour.participation, assumed.participation()));
  }
}
