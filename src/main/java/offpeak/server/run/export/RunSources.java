package offpeak.server.run.export;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import offpeak.formats.ScheduleFacts;
import offpeak.formats.ScheduleSource;
import offpeak.formats.ScheduleSource.Fact;
import offpeak.model.Network;
import offpeak.model.Schedule;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.page.Warnings;
import offpeak.server.run.tariff.RunTariffs;
import offpeak.tariff.RealCells;

/** Gathers what an export says of a run. */
@ApplicationScoped
public class RunSources {
  private final Results results;
  private final RunTariffs tariffs;

  RunSources(Results results, RunTariffs tariffs) {
    this.results = results;
    this.tariffs = tariffs;
  }

  public ScheduleSource of(Run run) {
    Schedule schedule = results.schedule(run);
    Network network = results.network(run);
    List<Fact> facts = new ArrayList<>();
    facts.add(new Fact("Run", run.name.isEmpty() ? "" + run.id : run.id + ", " + run.name));
    facts.add(new Fact("Scenario", run.scenario().name));
    facts.add(new Fact("Revision", String.valueOf(run.revision.number)));
    facts.addAll(ScheduleFacts.of(network, run.settings(), results.backtest(run)));
    Set<String> said = facts.stream().map(Fact::value).collect(Collectors.toSet());
    Warnings.of(run, results).stream()
        .filter(warning -> !said.contains(warning))
        .forEach(warning -> facts.add(new Fact("Warning", warning)));
    return new ScheduleSource(
        network,
        schedule,
        RealCells.of(network),
        run.settings().weekdays(),
        tariffs.names(run),
        facts,
        null);
  }
}
