package offpeak.server.editing.settings;

import java.time.Instant;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import offpeak.editing.SettingEdits;
import offpeak.editing.ZoneMove;
import offpeak.model.Day;
import offpeak.model.Network;
import offpeak.model.Objective;
import offpeak.model.Parameter;
import offpeak.model.Scenario;
import offpeak.server.web.Fields;
import org.jspecify.annotations.Nullable;

/** What holds for a whole scenario, as fields. Those that are left out stay as they are. */
public final class SettingFields {
  private static final String MOVE_SLOTS = "move_slots";

  private SettingFields() {}

  /** An amount that was not given is an empty field. */
  static Fields parameters(List<Parameter> parameters, Network network) {
    Map<String, @Nullable Double> shown = new LinkedHashMap<>();
    parameters.forEach(it -> shown.put(it.key(), network.parameters().get(it)));
    return Fields.of(shown);
  }

  static Scenario changeParameters(List<Parameter> parameters, Scenario scenario, Fields changes) {
    Fields fields = parameters(parameters, scenario.network()).changedBy(changes);
    Map<Parameter, Double> values = scenario.network().parameters();
    for (Parameter it : parameters) {
      boolean cleared = !it.range().hasDefault() && fields.isBlank(it.key());
      values.compute(it, (key, old) -> cleared ? null : fields.number(it.key()));
    }
    return scenario.withNetwork(scenario.network().withParameters(values));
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
