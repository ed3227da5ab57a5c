package offpeak.solver.backtest;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import offpeak.model.Backtest;
import offpeak.model.Backtest.OnDate;
import offpeak.model.Backtest.Rule;
import offpeak.model.Backtest.Trial;
import offpeak.model.Detail;
import offpeak.model.Figure;
import offpeak.model.Method;
import offpeak.model.Report;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.model.Spread;
import offpeak.simulation.DayLog;
import offpeak.simulation.Records;
import offpeak.simulation.Simulator;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * Plans on two or more dates by any method with a ladder, and plays each date under the schedule
 * that the same method gives without the date's fold. All methods share their {@link Plans}.
 */
public final class Backtester {
  private static final List<Method> RULES = List.of(Method.OFF_PEAK, Method.LOAD_RULE);

  /** In millions of options. The days of a large crowd differ little, so it needs few. */
  private static final double EFFORT = 12;

  private final Records records;
  private final Problem problem;
  private final Settings settings;
  private final Figure aim;
  private final Folds all;
  private final Plans plans;
  private final Map<List<Schedule>, Trial> trials = new HashMap<>();

  /** The planning reports its progress to {@code work}, whichever call brings it about. */
  public Backtester(Problem problem, Work work) {
    this.problem = problem;
    records = problem.records();
    settings = problem.settings();
    aim = Backtest.aimOf(settings);
    all = Folds.all(problem.dates());
    plans = new Plans(problem, work);
  }

  /** The schedule to return, which is planned on all dates. */
  public Schedule schedule(Method method) {
    return plans.schedule(plans.detail(method, all), all);
  }

  public Backtest backtest(Method method, Work work) {
    Map<Method, List<Schedule>> unseen = new EnumMap<>(Method.class);
    List<Method> methods = List.of(method, RULES.get(0), RULES.get(1));
    methods.forEach(one -> unseen.put(one, unseen(one)));
    List<Trial> tried = new ArrayList<>();
    for (Method one : methods) {
      Work part = work.phase("Backtesting", tried.size() / 3.0, (tried.size() + 1) / 3.0);
      tried.add(trials.computeIfAbsent(unseen.get(one), schedules -> trial(schedules, part)));
    }
    List<Rule> rules =
        IntStream.range(1, methods.size())
            .mapToObj(
                at -> new Rule(methods.get(at), tried.get(at), lead(tried.get(0), tried.get(at))))
            .toList();
    Detail detail = schedule(method).size() == 0 ? Detail.NONE : plans.detail(method, all);
    return new Backtest(aim, detail, plans.moreDatesHelp(method), tried.get(0), rules);
  }

  /** For each date, the schedule that a method plans without it. */
  List<Schedule> unseen(Method method) {
    Map<Folds, Schedule> planned = new HashMap<>();
    for (Folds folds : all.eachLessOne()) {
      planned.put(folds, plans.schedule(plans.detail(method, folds), folds));
    }
    return IntStream.range(0, all.allDates()).mapToObj(all::without).map(planned::get).toList();
  }

  private Trial trial(List<Schedule> schedules, Work work) {
    int asked = settings.days() == 0 ? Settings.DEFAULT.days() : settings.days();
    int days = Math.min(asked, problem.times(EFFORT, 2 * all.allDates(), Integer.MAX_VALUE));
    DayLog log = Simulator.play(records, schedules, days, settings, work);
    List<LocalDate> dates = records.scenario().network().dates();
    List<OnDate> each =
        IntStream.range(0, dates.size())
            .mapToObj(at -> new OnDate(dates.get(at), log.report(log.daysOf(at))))
            .toList();
    Report report = log.report(log.allDays());
    for (Figure figure : EnumSet.of(Figure.RELIEF, aim)) {
      report = report.withFurther(figure, onANewDay(figure, log, each));
    }
    return new Trial(Sampled.of(means(aim, each)).estimate(), report, each);
  }

  private static Spread onANewDay(Figure figure, DayLog log, List<OnDate> each) {
    double withinADate = 0;
    for (int at = 0; at < each.size(); at++) {
      double[] plays = log.values(figure, log.daysOf(at));
      // The variance of the dates' means already holds one play's share of this.
      withinADate += Sampled.of(plays).variance() * (1 - 1.0 / plays.length) / each.size();
    }
    return Sampled.of(means(figure, each)).onANewDay(withinADate);
  }

  private Backtest.Estimate lead(Trial one, Trial other) {
    double[] leads = means(aim, one.dates());
    double[] behind = means(aim, other.dates());
    Arrays.setAll(leads, at -> leads[at] - behind[at]);
    return Sampled.of(leads).estimate();
  }

  private static double[] means(Figure figure, List<OnDate> dates) {
    return dates.stream()
        .mapToDouble(date -> Objects.requireNonNull(figure.with(date.report())).mean())
        .toArray();
  }
}
