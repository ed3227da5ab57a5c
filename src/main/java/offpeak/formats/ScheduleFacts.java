package offpeak.formats;

import java.util.ArrayList;
import java.util.List;
import offpeak.formats.ScheduleSource.Fact;
import offpeak.model.Assumption;
import offpeak.model.Backtest;
import offpeak.model.Network;
import offpeak.model.Settings;
import offpeak.model.Verdict;
import org.jspecify.annotations.Nullable;

/** What a schedule rests on, for whoever gets its workbook without the run. */
public final class ScheduleFacts {
  private ScheduleFacts() {}

  /** The network has the behaviour that the run played. */
  public static List<Fact> of(Network network, Settings settings, @Nullable Backtest backtest) {
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Method", settings.method().id()));
    for (RunSetting setting : RunSetting.values()) {
      if (setting.isHeededBy(settings.method()) && !setting.isDefault(settings)) {
        facts.add(new Fact(setting.label(), setting.text(settings)));
      }
    }
    for (Assumption one : Assumption.of(network)) {
      facts.add(
          new Fact("Assumption: " + one.label(), one.value() + " (" + one.origin().id() + ")"));
    }
    if (backtest != null) {
      new Verdict(backtest, settings)
          .sentences()
          .forEach(sentence -> facts.add(new Fact("Backtest", sentence)));
    } else if (settings.dates().listed().size() <= 1) {
      facts.add(new Fact("Warning", Verdict.ONE_DAY));
    }
    return facts;
  }
}
