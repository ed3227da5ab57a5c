package offpeak.formats;

import java.io.IOException;
import java.util.List;
import offpeak.model.Behaviour;

/** The {@code behaviour} object of scenario and result files. */
final class BehaviourJson {
  private static final String NOISE = "preference_noise";
  private static final String SPREAD = "sensitivity_spread";
  private static final String PARTICIPATION = "participation";

  private BehaviourJson() {}

  static Behaviour read(Entry entry) {
    entry.only(List.of(NOISE, SPREAD, PARTICIPATION));
    return new Behaviour(
        entry.get(NOISE, Values::number, Behaviour.DEFAULT.preferenceNoise()),
        entry.get(SPREAD, Values::number, Behaviour.DEFAULT.sensitivitySpread()),
        entry.get(PARTICIPATION, Values::number, Behaviour.DEFAULT.participation()));
  }

  static void write(Behaviour behaviour, JsonWriter json) throws IOException {
    json.key("behaviour").object();
    json.key(NOISE).value(behaviour.preferenceNoise());
    json.key(SPREAD).value(behaviour.sensitivitySpread());
    json.key(PARTICIPATION).value(behaviour.participation()).end();
  }
}
