package offpeak.intake.workbook;

import java.util.Arrays;
import offpeak.intake.table.Names;
import offpeak.model.Network;
import offpeak.model.Scenario;

/** The rows of the table {@code scenario}, named as in a scenario file. */
enum Setting {
  NAME,
  SLOTS,
  SLOT_MINUTES,
  TIMEZONE,
  CURRENCY,
  OBJECTIVE,
  PREFERENCE_NOISE,
  SENSITIVITY_SPREAD,
  PARTICIPATION;

  Object of(Scenario scenario) {
    Network network = scenario.network();
    return switch (this) {
      case NAME -> scenario.name();
      case SLOTS -> network.slots();
      case SLOT_MINUTES -> network.day().slotMinutes();
      case TIMEZONE -> network.day().timezone().getId();
      case CURRENCY -> network.currency();
      case OBJECTIVE -> network.objective().id();
      case PREFERENCE_NOISE -> network.behaviour().preferenceNoise();
      case SENSITIVITY_SPREAD -> network.behaviour().sensitivitySpread();
      case PARTICIPATION -> network.behaviour().participation();
    };
  }

  static Setting named(String name) {
    return Arrays.stream(values())
        .filter(setting -> Names.key(setting.name()).equals(Names.key(name)))
        .findFirst()
        .orElseGet(() -> Names.choice(Setting.class, name, "a setting"));
  }
}
