package offpeak.server.editing.settings;

import java.time.Instant;
import java.time.ZoneId;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import offpeak.editing.SettingEdits;
import offpeak.editing.ZoneMove;
import offpeak.model.Behaviour;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.server.web.Fields;

/** What holds for a whole scenario, as fields. Those that are left out stay as they are. */
public final class SettingFields {
  private static final String MOVE_SLOTS = "move_slots";

  private SettingFields() {}

  static Fields behaviour(Network network) {
    Map<String, Double> shown = new LinkedHashMap<>();
    network.behaviour().values().forEach((parameter, value) -> shown.put(parameter.key(), value));
    return Fields.of(shown);
  }

  static Scenario changeBehaviour(Scenario scenario, Fields changes) {
    Fields fields = behaviour(scenario.network()).changedBy(changes);
    Map<Parameter, Double> values = new EnumMap<>(Parameter.class);
    Parameter.BEHAVIOUR.forEach(parameter -> values.put(parameter, fields.number(parameter.key())));
    return scenario.withNetwork(scenario.network().withBehaviour(Behaviour.of(values)));
  }

  static Fields settings(Network network) {
    return Fields.NONE
        .and("timezone", network.day().timezone().getId())
        .and("currency", network.currency())
        .and("objective", network.objective().id());
  }

  static Scenario changeSettings(Scenario scenario, Fields changes) {
    Fields fields = settings(scenario.network()).and(MOVE_SLOTS, false).changedBy(changes);
    return SettingEdits.change(
        fields.flag(MOVE_SLOTS) ? ZoneMove.to(scenario, zone(fields), Instant.now()) : scenario,
        zone(fields),
        currency(fields),
        Objective.of(fields.text("objective")));
  }

  public static ZoneId zone(Fields fields) {
    return Day.zone(fields.text("timezone").strip());
  }

  public static String currency(Fields fields) {
    return fields.text("currency").strip().toUpperCase(Locale.ROOT);
  }
}
