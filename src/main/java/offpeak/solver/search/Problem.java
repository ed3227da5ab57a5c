package offpeak.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Chance;
import offpeak.simulation.Crowd;
import offpeak.simulation.Person;
import offpeak.simulation.Places;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The problem of the ladder methods: the highest mean of {@code objective − penalty × overload},
 * with mean spend within the budget. It plays the days that measure both, for one caller at a time.
 *
 * <p>A task is one part of the crowd on one day. Parts follow from the scenario alone and their
 * loads add up as integers, so the threads change nothing.
 */
public final class Problem {
  private static final int OPTIONS_PER_PART = 1 << 16;
  private static final int OPTIONS_PER_BATCH = 1 << 21;
  private static final int MOST_DAYS_PER_BATCH = 64;
  private static final int OPTIONS_WORTH_A_THREAD = 1 << 14;
  private static final double ROUNDING = 1e-12;

  /** One thread's scratch space. */
  private final class Player {
    final Person person = new Person(crowd, chance);
    final long[] users = new long[places().size()];
    final MoveRecorder recorder = new MoveRecorder(person);
  }

  final NodeCosts costs;

  private final Scenario scenario;
  private final Settings settings;
  private final double budget;
  private final Crowd crowd;
  private final Chance chance;
  private final StandIns standIns;
  private final int[] firstRow;
  private final long optionsPerDay;
  private final List<Player> players = new ArrayList<>();
  private final List<PlayedDay> played = new ArrayList<>();

  public Problem(Scenario scenario, Settings settings) {
    this.scenario = scenario;
    this.settings = settings;
    budget = settings.budget().money(scenario.revenue());
    crowd = Crowd.of(scenario);
    chance = new Chance(scenario.network().behaviour(), settings.seed());
    standIns = new StandIns(crowd, chance);
    costs = new NodeCosts(places(), settings.overloadPenalty());
    long options = IntStream.range(0, crowd.rows()).mapToLong(this::optionsPlayed).sum();
    firstRow = split(options);
    optionsPerDay = options + places().size() + 1;
  }

  private long optionsPlayed(int row) {
    return (long) standIns.of(row) * crowd.options(row);
  }

  /**
   * One part, or an even number of equal ones, each with far more options than there are places.
   */
  private int[] split(long options) {
    long parts = Math.max(1, options / Math.max(OPTIONS_PER_PART, 4L * places().size()) / 2 * 2);
    IntArrayList starts = IntArrayList.of(0);
    long passed = 0;
    for (int row = 0; row < crowd.rows(); row++) {
      if (passed * parts >= options * starts.size()) {
        starts.add(row);
      }
      passed += optionsPlayed(row);
    }
    starts.add(crowd.rows());
    return starts.toIntArray();
  }

  /** About the most options whose moves a search holds at once, whatever the rows' counts. */
  public static long mostOptionsLogged(long ofRows) {
    long day = StandIns.affordableOptions(ofRows);
    return Math.max(day, Math.min(2 * day, OPTIONS_PER_BATCH));
  }

  public Scenario scenario() {
    return scenario;
  }

  public Settings settings() {
    return settings;
  }

  /** The limit on mean spend; infinite if there is none. */
  public double budget() {
    return budget;
  }

  Crowd crowd() {
    return crowd;
  }

  Places places() {
    return crowd.places();
  }

  int parts() {
    return firstRow.length - 1;
  }

  public boolean allDaysAlike() {
    return chance.certain();
  }

  /** Whether no discount can be given, or none would move anyone. */
  public boolean hopeless() {
    return budget == 0
        || settings.levels().size() == 1
        || crowd.rows() == 0
        || scenario.network().behaviour().participation() == 0;
  }

  public boolean affords(Outcome outcome) {
    return outcome.spend() <= budget * (1 + ROUNDING);
  }

  /**
   * How many times the crowd can be played for an effort, in millions of options, within bounds.
   * Larger crowds get fewer days, and need fewer, as each of their days averages over more people.
   */
  public int times(double effort, int fewest, int most) {
    return (int) Math.max(fewest, Math.min(most, effort * 1e6 / (double) optionsPerDay));
  }

  /** As {@link #times}, but one day is enough if all are the same. */
  public int days(double effort, int fewest, int most) {
    return chance.certain() ? 1 : times(effort, fewest, most);
  }

  /** The options that are played on a day, and the places that are counted. */
  public long optionsPerDay() {
    return optionsPerDay;
  }

  /** The days that are best played at once. */
  int daysPerBatch() {
    return times(OPTIONS_PER_BATCH / 1e6, 1, MOST_DAYS_PER_BATCH);
  }

  /** The work with no more threads than this many days keep busy. */
  Work fitted(Work work, int days) {
    long useful = days * optionsPerDay / OPTIONS_WORTH_A_THREAD;
    return work.withThreads((int) Math.min(work.threads(), useful));
  }

  /** Measures a schedule on the first days of a series. */
  public Outcome measure(Schedule schedule, Chance.Series series, int days, Work work) {
    return measure(places().discounts(schedule), series, days, work);
  }

  Outcome measure(double[] discounts, Chance.Series series, int days, Work work) {
    double[] values = new double[days];
    double[] spends = new double[days];
    for (int first = 0; first < days; first += daysPerBatch()) {
      int size = Math.min(daysPerBatch(), days - first);
      List<PlayedDay> batch = play(discounts, series, first, size, null, work);
      for (int day = 0; day < size; day++) {
        values[first + day] = batch.get(day).value;
        spends[first + day] = batch.get(day).spend;
      }
    }
    return Outcome.of(values, spends);
  }

  /** Plays a batch of days, which stay valid until the next, and notes their moves if asked. */
  List<PlayedDay> play(
      double[] discounts,
      Chance.Series series,
      int firstDay,
      int days,
      @Nullable MoveLog log,
      Work given) {
    Work work = fitted(given, days);
    while (players.size() < Math.min(work.threads(), days * parts())) {
      players.add(new Player());
    }
    while (played.size() < days) {
      played.add(new PlayedDay(places()));
    }
    work.inParallel(
        days * parts(),
        (task, thread) -> {
          Player player = players.get(thread);
          int day = task / parts();
          player.recorder.begin(log, discounts);
          playPart(player, task % parts(), chance.day(series, firstDay + day), discounts);
          player.recorder.end(task);
          if (played.get(day).add(player.users, parts())) {
            played.get(day).assess(costs, discounts);
          }
        });
    return played.subList(0, days);
  }

  private void playPart(Player player, int part, Chance.Draws day, double[] discounts) {
    Arrays.fill(player.users, 0);
    for (int row = firstRow[part]; row < firstRow[part + 1]; row++) {
      int people = standIns.of(row);
      int count = crowd.count(row);
      for (int copy = 0; copy < people; copy++) {
        // These shares differ by at most one, and add up to the count.
        int weight = count == people ? 1 : (count + copy) / people;
        player.person.become(row, copy, people, day);
        player.person.choose(discounts);
        player.person.addTo(player.users, weight);
        player.recorder.record(weight);
      }
    }
  }
}
