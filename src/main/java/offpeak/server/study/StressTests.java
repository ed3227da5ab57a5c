package offpeak.server.study;

import static java.util.Objects.requireNonNullElse;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import offpeak.model.BadInputException;
import offpeak.model.Behaviour;
import offpeak.model.DateChoice;
import offpeak.model.Network;
import offpeak.model.Parameter;
import offpeak.model.Schedule;
import offpeak.model.ScheduleTransfer;
import offpeak.model.Settings;
import offpeak.model.Weekdays;
import offpeak.server.access.Permission;
import offpeak.server.run.Judging;
import offpeak.server.run.Results;
import offpeak.server.run.Run;
import offpeak.server.run.RunActions;
import offpeak.server.run.RunLabels;
import offpeak.server.scenario.Revision;
import offpeak.server.scenario.Revisions;
import offpeak.server.scenario.Scenarios;
import offpeak.server.scenario.StoredScenario;
import offpeak.server.web.FieldText;
import offpeak.server.web.Figures;
import offpeak.solver.Selection;

/** Replays a run's schedule under other behaviour or on another scenario, as a run of its own. */
@ApplicationScoped
public class StressTests {
  static final int MOST_LISTED = 100;

  private final Scenarios scenarios;
  private final Revisions revisions;
  private final RunActions runs;
  private final Results results;

  StressTests(Scenarios scenarios, Revisions revisions, RunActions runs, Results results) {
    this.scenarios = scenarios;
    this.revisions = revisions;
    this.runs = runs;
    this.results = results;
  }

  @Transactional
  Run start(long runId, Stress stress) {
    Run source = runs.find(runId, Permission.EDIT);
    Revision target = target(source, stress);
    Settings settings =
        datesToPlay(source, target, stress)
            .withDays(requireNonNullElse(stress.days(), usualDays(source)))
            .withSeed(requireNonNullElse(stress.seed(), source.settings().seed()));
    if (settings.days() == 0) {
      throw new BadInputException("a stress test needs at least 1 simulated day");
    }
    Behaviour behaviour = target.behaviour().with(stress.behaviour());
    String name = FieldText.text(stress.name());
    if (name.isEmpty()) {
      name = usualName(source, target, behaviour);
    }
    ScheduleTransfer transfer = new ScheduleTransfer(revisions.network(target));
    Schedule schedule = scheduleFor(target, source, transfer);
    return runs.startJudging(
        target,
        new Judging(schedule, settings, behaviour, source),
        new RunLabels(name, transfer.notice().orElse("")));
  }

  /** Unless dates are asked for: the run's own on its revision, and its weekdays on another. */
  private Settings datesToPlay(Run source, Revision target, Stress stress) {
    Network network = revisions.network(target);
    Settings settings = source.settings();
    if (stress.dates() != null) {
      settings = settings.withDates(stress.dates()).withWeekdays(Weekdays.ALL);
    } else if (target.id != source.revision.id) {
      settings = Selection.forReplay(network, settings);
    }
    return settings.withDates(DateChoice.of(Selection.dates(network, settings)));
  }

  /** The latest tests of a run's schedule, newest first. */
  List<Run> of(Run source) {
    return Run.<Run>find("sourceRunId = ?1 order by id desc", source.id)
        .range(0, MOST_LISTED - 1)
        .list();
  }

  static int usualDays(Run source) {
    int days = source.settings().days();
    return days == 0 ? Settings.DEFAULT.days() : days;
  }

  /** How a test departs from its run, such as {@code participation 0.8 → 0.5}. */
  static List<String> changes(Run source, Run test) {
    List<String> changes = new ArrayList<>();
    if (test.revision.id != source.revision.id) {
      changes.add("on %s, revision %s".formatted(test.scenario().name, test.revision.number));
    }
    for (Parameter setting : Parameter.BEHAVIOUR) {
      note(
          changes, setting.words(), source.behaviour().get(setting), test.behaviour().get(setting));
    }
    List<LocalDate> dates = test.settings().dates().listed();
    if (!dates.isEmpty() && !test.settings().dates().equals(source.settings().dates())) {
      changes.add("dates %s to %s".formatted(dates.get(0), dates.get(dates.size() - 1)));
    }
    note(changes, "days", source.settings().days(), test.settings().days());
    note(changes, "seed", source.settings().seed(), test.settings().seed());
    return changes;
  }

  /** Such as {@code Run 7 replayed, participation 0.5}. A scenario is named beside its runs. */
  private static String usualName(Run source, Revision target, Behaviour played) {
    StringBuilder name = new StringBuilder("Run " + source.id + " replayed");
    if (target.id != source.revision.id) {
      name.append(
          target.scenario.id == source.scenario().id
              ? " on revision " + target.number
              : " on another scenario");
    }
    for (Parameter setting : Parameter.BEHAVIOUR) {
      if (played.get(setting) != target.behaviour().get(setting)) {
        name.append(", ")
            .append(setting.words())
            .append(' ')
            .append(Figures.number(played.get(setting)));
      }
    }
    return name.toString();
  }

  private static void note(List<String> changes, String label, Number before, Number after) {
    if (!before.equals(after)) {
      changes.add("%s %s → %s".formatted(label, Figures.plain(before), Figures.plain(after)));
    }
  }

  private Revision target(Run source, Stress stress) {
    if (stress.scenario() == null && stress.revision() == null) {
      return source.revision;
    }
    StoredScenario scenario =
        scenarios.find(
            requireNonNullElse(stress.scenario(), source.scenario().id), Permission.EDIT);
    if (scenario.teamId != source.teamId) {
      throw new BadInputException("the scenario must belong to the run's team");
    }
    return scenarios.revision(scenario, stress.revision());
  }

  private Schedule scheduleFor(Revision target, Run source, ScheduleTransfer transfer) {
    Schedule schedule = results.schedule(source);
    if (target.id == source.revision.id) {
      return schedule;
    }
    try {
      return transfer.layOut(results.network(source), schedule);
    } catch (BadInputException e) {
      throw e.at("the schedule does not fit \"" + target.scenario.name + "\"");
    }
  }
}
