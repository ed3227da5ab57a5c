package offpeak.server.editing.settings;

import java.time.ZoneId;
import java.util.Locale;
import offpeak.editing.SettingEdits;
import offpeak.model.Behaviour;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Scenario;
import offpeak.server.web.Fields;

/** What holds for a whole scenario, as fields. Those that are left out stay as they are. */
public final class SettingFields {
  private SettingFields() {}

  static Fields behaviour(Network network) {
    Behaviour behaviour = network.behaviour();
    return Fields.NONE
        .and("preference_noise", behaviour.preferenceNoise())
        .and("sensitivity_spread", behaviour.sensitivitySpread())
        .and("participation", behaviour.participation());
  }

  static Scenario changeBehaviour(Scenario scenario, Fields changes) {
    Fields fields = behaviour(scenario.network()).changedBy(changes);
    Behaviour behaviour =
        new Behaviour(
            fields.number("preference_noise"),
            fields.number("sensitivity_spread"),
            fields.number("participation"));
    return scenario.withNetwork(scenario.network().withBehaviour(behaviour));
  }

  static Fields settings(Network network) {
    return Fields.NONE
        .and("timezone", network.day().timezone().getId())
        .and("currency", network.currency())
        .and("objective", network.objective().id());
  }

  static Scenario changeSettings(Scenario scenario, Fields changes) {
    Fields fields = settings(scenario.network()).changedBy(changes);
    return SettingEdits.change(
        scenario, zone(fields), currency(fields), Objective.of(fields.text("objective")));
  }

  public static ZoneId zone(Fields fields) {
    return Day.zone(fields.text("timezone").strip());
  }

  public static String currency(Fields fields) {
    return fields.text("currency").strip().toUpperCase(Locale.ROOT);
  }
}
