package offpeak.solver.search;

import java.util.ArrayList;
import java.util.List;
import offpeak.model.Loads;
import offpeak.simulation.Chance;
import offpeak.work.Work;

/**
 * Measures, in one play of a day, what every lever would do at every level.
 *
 * <p>A person's choice changes at one discount for each option, given the others. Those switches
 * are logged by lever, and a {@link Sweep} replays each lever's in order. So all {@link Curves}
 * cost O(options + levers × levels) a day, where trying each setting would cost their product. They
 * are exact as long as no person has two options under one lever.
 */
public final class WhatIf {
  private static final int TASKS = 64;

  final Problem problem;
  final Family family;
  final Levers levers;

  private final MoveLog log;
  private final List<Sweep> sweeps = new ArrayList<>();

  public WhatIf(Problem problem, Levers levers) {
    this(problem, new FreeLevers(levers));
  }

  public WhatIf(Problem problem, Family family) {
    this.problem = problem;
    this.family = family;
    levers = family.levers;
    log = new MoveLog(levers, problem.daysPerBatch() * problem.parts());
  }

  /** Some days of a series. */
  record Days(Chance.Series series, int first, int count) {}

  /** Plays days under a setting, and gives their mean a share of the curves; 1 replaces them. */
  Outcome learn(int[] setting, Days days, Curves curves, double share, Work given) {
    System.arraycopy(setting, 0, log.setting, 0, setting.length);
    double[] discounts = levers.discounts(setting);
    double[] values = new double[days.count];
    double[] spends = new double[days.count];
    for (int done = 0; done < days.count; done += problem.daysPerBatch()) {
      int size = Math.min(problem.daysPerBatch(), days.count - done);
      Work work = problem.fitted(given, size);
      List<Sweep.Day> batch = new ArrayList<>();
      for (PlayedDay day :
          problem.play(discounts, days.series, days.first + done, size, log, work)) {
        values[done + batch.size()] = day.value;
        spends[done + batch.size()] = day.spend;
        int number = days.first + done + batch.size();
        Loads baseline =
            problem.growth.bringsRequests() ? problem.date(number).record.baseline() : null;
        Chance.Draws draws = problem.draws(days.series, number);
        batch.add(new Sweep.Day(batch.size(), day, baseline, draws, discounts, share / days.count));
      }
      sweep(batch, curves, done == 0 ? 1 - share : 1, work);
    }
    return Outcome.of(values, spends, problem.dates());
  }

  private void sweep(List<Sweep.Day> batch, Curves curves, double kept, Work work) {
    int tasks = Math.min(TASKS, levers.size());
    while (sweeps.size() < Math.min(tasks, work.threads())) {
      sweeps.add(new Sweep(problem, log));
    }
    work.inParallel(
        tasks,
        (task, thread) -> {
          int from = (int) ((long) levers.size() * task / tasks);
          int to = (int) ((long) levers.size() * (task + 1) / tasks);
          curves.fade(from, to, kept);
          for (Sweep.Day day : batch) {
            for (int lever = from; lever < to; lever++) {
              sweeps.get(thread).addTo(curves, lever, day);
            }
          }
        });
  }
}
