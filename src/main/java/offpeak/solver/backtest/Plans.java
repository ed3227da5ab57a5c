package offpeak.solver.backtest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import offpeak.model.Aim;
import offpeak.model.Detail;
import offpeak.model.Method;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Chance;
import offpeak.solver.robust.Robust;
import offpeak.solver.rules.LoadRule;
import offpeak.solver.rules.OffPeakRule;
import offpeak.solver.search.Outcome;
import offpeak.solver.search.Problem;
import offpeak.work.Work;

/**
 * The schedules of each detail for any {@link Folds}, each planned once when first asked for.
 *
 * <p>A search learns the accidents of its dates, so on others a schedule yields less and costs
 * more. To plan for some folds, we therefore first plan for each way of leaving one of them out,
 * and try that schedule on the fold left out. This tells by how much to lower the budget, and which
 * detail does best. Invariant: what is planned or chosen for some folds reads no other date.
 *
 * <p>Three folds need seven schedules of a detail: for one fold, for two, and for all. The smaller
 * ones serve several trials each, and get less effort. Source: nested cross-validation (Stone,
 * 1974).
 */
final class Plans {
  /** The share of a search's usual effort, by the number of folds that are left out. */
  private static final double[] EFFORT = {1, 0.33, 0.17};

  /**
   * More detail must lead by this many standard errors. The usual one (Breiman and others, 1984)
   * would be too strict: the trials plan on fewer dates, which already favours less detail.
   */
  private static final double LEAD_NEEDED = 0.5;

  /** More dates count as a help if they promise this share more. */
  private static final double WORTH_MORE_DATES = 0.05;

  private record Key(Detail detail, Folds folds) {}

  private record Played(Key schedule, int days) {}

  private final Problem problem;
  private final Settings settings;
  private final Folds all;
  private final Work work;
  private final Map<Key, Schedule> schedules = new HashMap<>();
  private final Map<Played, List<Outcome>> outcomes = new HashMap<>();
  private double done;

  Plans(Problem problem, Work work) {
    this.problem = problem;
    this.work = work;
    settings = problem.settings();
    all = Folds.all(problem.dates());
  }

  /** The detail that a method gives on some folds. */
  Detail detail(Method method, Folds folds) {
    Detail asked = Detail.askedBy(settings.withMethod(method));
    if (method != Method.ROBUST || folds.size() == 1) {
      return asked;
    }
    List<Detail> open =
        asked == Detail.TARIFF
            ? List.of(Detail.NONE, Detail.OFF_PEAK, asked)
            : List.of(Detail.NONE, Detail.OFF_PEAK, Detail.LOAD_RULE, asked);
    Detail best =
        open.stream()
            .max(Comparator.comparingDouble(one -> mean(unseen(one, folds))))
            .orElseThrow();
    return open.stream().filter(one -> !leads(best, one, folds)).findFirst().orElse(best);
  }

  private boolean leads(Detail one, Detail other, Folds folds) {
    double[] lead = unseen(one, folds);
    double[] behind = unseen(other, folds);
    Arrays.setAll(lead, date -> lead[date] - behind[date]);
    Sampled sampled = Sampled.of(lead);
    return sampled.mean() > LEAD_NEEDED * sampled.standardError();
  }

  /**
   * Whether more dates promise a better schedule. With ever more dates, what a detail yields on its
   * own dates and what it yields on others meet about halfway.
   */
  boolean moreDatesHelp(Method method) {
    Detail asked = Detail.askedBy(settings.withMethod(method));
    double own =
        all.eachLessOne().stream()
            .mapToDouble(folds -> meanOn(folds, date -> benefit(asked, folds, date)))
            .average()
            .orElseThrow();
    double halfway = (own + mean(unseen(asked, all))) / 2;
    double now = mean(unseen(detail(method, all), all));
    return halfway - now > WORTH_MORE_DATES * Math.abs(now);
  }

  /** What each date of some folds gets from the schedule planned on the rest of them. */
  private double[] unseen(Detail detail, Folds folds) {
    // Relief grows about with the root of spend, so overspending is no way to win.
    double fair = 1 / Math.sqrt(overrun(detail, folds));
    double[] yields =
        Arrays.stream(folds.dates())
            .mapToDouble(date -> benefit(detail, folds.without(date), date))
            .toArray();
    // Profit has paid for all its spend already.
    boolean spendIsFree = settings.aim() == Aim.RELIEF && mean(yields) > 0;
    return spendIsFree ? Arrays.stream(yields).map(value -> fair * value).toArray() : yields;
  }

  /** Spend on the dates left out over spend on those planned on; at least 1. */
  private double overrun(Detail detail, Folds folds) {
    if (folds.size() == 1 || Double.isInfinite(problem.budget())) {
      return 1;
    }
    double unseen = meanOn(folds, date -> spend(detail, folds.without(date), date));
    double planned =
        meanOn(
            folds,
            date -> meanOn(folds.without(date), own -> spend(detail, folds.without(date), own)));
    return planned == 0 ? 1 : Math.max(1, unseen / planned);
  }

  Schedule schedule(Detail detail, Folds folds) {
    if (detail == Detail.NONE) {
      return Schedule.none(problem.scenario().network());
    }
    Key key = new Key(detail, folds);
    Schedule schedule = schedules.get(key);
    if (schedule == null) {
      schedule = plan(detail, folds);
      schedules.put(key, schedule);
    }
    return schedule;
  }

  private Schedule plan(Detail detail, Folds folds) {
    // The overrun falls with the dates, and the trials had one fold less.
    double overrun = 1 + (overrun(detail, folds) - 1) * Math.sqrt(1 - 1.0 / folds.size());
    double effort = EFFORT[all.size() - folds.size()];
    Problem own = problem.on(folds.dates(), problem.budget() / overrun, effort);
    if (detail == Detail.OFF_PEAK || detail == Detail.LOAD_RULE) {
      Work part = advance(0.15 * effort);
      return detail == Detail.OFF_PEAK ? OffPeakRule.solve(own, part) : LoadRule.solve(own, part);
    }
    List<Schedule> rules =
        detail == Detail.TARIFF
            ? List.of(schedule(Detail.OFF_PEAK, folds))
            : List.of(schedule(Detail.LOAD_RULE, folds), schedule(Detail.OFF_PEAK, folds));
    return Robust.solve(own, rules, advance(0.7 * effort));
  }

  /** The next part of the progress bar. */
  private Work advance(double effort) {
    double whole = EFFORT[0] + all.size() * (EFFORT[1] + (all.size() > 2 ? EFFORT[2] : 0));
    double from = done;
    done = Math.min(1, done + effort / (settings.method() == Method.ROBUST ? whole : 0.3 * whole));
    return work.phase("Planning", from, done);
  }

  private double benefit(Detail detail, Folds folds, int date) {
    return outcomes(detail, folds).get(date).value()
        - outcomes(Detail.NONE, folds).get(date).value();
  }

  private double spend(Detail detail, Folds folds, int date) {
    return outcomes(detail, folds).get(date).meanSpend();
  }

  /** What a schedule does on each date. Callers keep the invariant, by the dates that they read. */
  private List<Outcome> outcomes(Detail detail, Folds folds) {
    // Even the number of days follows from these folds alone, and not from the others' size.
    int affordable = problem.on(folds.dates(), problem.budget(), 1).roughDays(0.4, 1, 1000);
    int days = problem.dates() * Math.max(1, (affordable + problem.dates() / 2) / problem.dates());
    Played key = new Played(new Key(detail, detail == Detail.NONE ? all : folds), days);
    List<Outcome> known = outcomes.get(key);
    if (known == null) {
      known = problem.measureEachDate(schedule(detail, folds), Chance.Series.TRIAL, days, work);
      outcomes.put(key, known);
    }
    return known;
  }

  private static double meanOn(Folds folds, ToDoubleFunction<Integer> figure) {
    return mean(Arrays.stream(folds.dates()).boxed().mapToDouble(figure).toArray());
  }

  private static double mean(double[] values) {
    return Arrays.stream(values).average().orElseThrow();
  }
}
