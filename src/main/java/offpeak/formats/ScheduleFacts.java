package offpeak.formats;

import java.util.ArrayList;
import java.util.List;
import offpeak.formats.ScheduleSource.Fact;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Settings;

/** What a schedule rests on, for whoever gets its workbook without the run. */
public final class ScheduleFacts {
  private ScheduleFacts() {}

  /** The network has the behaviour that the run played. */
  public static List<Fact> of(Network network, Settings settings) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Method", settings.method().id()));
    for (RunSetting setting : RunSetting.values()) {
      if (setting.isHeededBy(settings.method()) && !setting.isDefault(settings)) {
        facts.add(new Fact(setting.label(), setting.text(settings)));
      }
    }
    for (Parameter parameter : Parameter.BEHAVIOUR) {
      String value = parameter.show(parameter.in(network.behaviour().values()));
      facts.add(new Fact(parameter.label(), value + ". " + parameter.help()));
    }
    return facts;
  }
}
