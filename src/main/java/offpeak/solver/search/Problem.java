package offpeak.solver.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.simulation.Chance;
import offpeak.simulation.Growth;
import offpeak.simulation.Person;
import offpeak.simulation.Places;
import offpeak.simulation.RecordedDay;
import offpeak.simulation.Records;
import offpeak.simulation.Switches;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * The problem of the ladder methods: the highest mean of {@code objective − penalty × overload} or
 * of profit, as its {@link Yardstick} says, with mean spend within the budget. It plays the days
 * that measure both, for one caller at a time.
 *
 * <p>Its dates take turns: day d of a series plays the one at d modulo their number.
 *
 * <p>A task is one part of the crowd on one day. Parts follow from the scenario alone and their
 * loads add up as integers, so the threads change nothing.
 */
public final class Problem {
  private static final int OPTIONS_PER_BATCH = 1 << 21;
  private static final int MOST_DAYS_PER_BATCH = 64;
  private static final int OPTIONS_WORTH_A_THREAD = 1 << 14;
  private static final int FEWEST_TRIALS = 12;
  private static final double ROUNDING = 1e-12;

  /** Up to this many options, playing all dates costs about as little as one day of a search. */
  private static final int OPTIONS_OF_A_SMALL_CALENDAR = 100_000;

  /** One thread's scratch space. */
  private final class Player {
    final List<Person> people =
        dates.stream().map(d -> new Person(d.record.crowd(), chance)).toList();
    final List<Switches> switches = people.stream().map(Switches::new).toList();
    final long[] users = new long[places().size()];
    final long[] usual = new long[usualPlaces()];
    final MoveRecorder recorder = new MoveRecorder();
  }

  final NodeCosts costs;
  final Growth growth;
  final Yardstick yardstick;

  private final Records records;
  private final Settings settings;
  private final Chance chance;
  private final List<SearchDay> dates;
  private final double budget;
  private final double care;
  private final int parts;
  private final long optionsPerDay;
  private final List<Player> players = new ArrayList<>();
  private final List<PlayedDay> played = new ArrayList<>();

  public Problem(Scenario scenario, Settings settings) {
    this(Records.of(scenario), settings);
  }

  public Problem(Records records, Settings settings) {
    this.records = records;
    this.settings = settings;
    budget = settings.budget().money(records.scenario().revenue());
    care = 1;
    chance = new Chance(places().network().behaviour(), settings.seed());
    costs = new NodeCosts(places(), settings);
    growth = new Growth(places());
    yardstick = Yardstick.of(settings.aim(), places().network());
    dates = records.days().stream().map(day -> new SearchDay(day, chance, costs)).toList();
    parts = mostParts(dates);
    optionsPerDay = meanOptions(dates) + places().size() + 1;
  }

  private Problem(Problem whole, List<SearchDay> dates, double budget, double care) {
    this.dates = dates;
    this.budget = budget;
    this.care = care;
    records = whole.records;
    settings = whole.settings;
    chance = whole.chance;
    costs = whole.costs;
    growth = whole.growth;
    yardstick = whole.yardstick;
    parts = mostParts(dates);
    optionsPerDay = meanOptions(dates) + places().size() + 1;
  }

  /** The problem of the dates at some positions, with its own budget and {@link #care}. */
  public Problem on(int[] positions, double ownBudget, double ownCare) {
    return new Problem(
        this, Arrays.stream(positions).mapToObj(dates::get).toList(), ownBudget, ownCare);
  }

  private static int mostParts(List<SearchDay> dates) {
    return dates.stream().mapToInt(SearchDay::parts).max().orElseThrow();
  }

  private static long meanOptions(List<SearchDay> dates) {
    return dates.stream().mapToLong(date -> date.options).sum() / dates.size();
  }

  /** About the most options whose moves a search holds at once, whatever the rows' counts. */
  public static long mostOptionsLogged(long ofRows) {
    long day = StandIns.affordableOptions(ofRows);
    return Math.max(day, Math.min(2 * day, OPTIONS_PER_BATCH));
  }

  /** The whole scenario. A search may read only its network, and the {@link #recordedDays}. */
  public Scenario scenario() {
    return records.scenario();
  }

  /** All dates of the scenario, whichever this problem has. */
  public Records records() {
    return records;
  }

  public List<RecordedDay> recordedDays() {
    return dates.stream().map(date -> date.record).toList();
  }

  public int dates() {
    return dates.size();
  }

  /** The share of its usual effort that a search is to take. */
  public double care() {
    return care;
  }

  public Settings settings() {
    return settings;
  }

  /** The limit on mean spend; infinite if there is none. */
  public double budget() {
    return budget;
  }

  /** For each place, whether a request could land there on some date. */
  boolean[] reachable() {
    boolean[] reachable = new boolean[places().size()];
    for (SearchDay date : dates) {
      boolean[] onDate = date.record.crowd().reachable();
      for (int place = 0; place < reachable.length; place++) {
        reachable[place] |= onDate[place];
      }
    }
    return reachable;
  }

  Places places() {
    return records.places();
  }

  /** The places whose users without discounts are counted too: none unless cells are targeted. */
  int usualPlaces() {
    return settings.targetCells().isEmpty() ? 0 : places().size();
  }

  /** The date that a day of any series plays. */
  SearchDay date(int day) {
    return dates.get(day % dates());
  }

  Chance.Draws draws(Chance.Series series, int day) {
    return date(day).record.draws(chance, series, day / dates());
  }

  private boolean certain() {
    return chance.certain() && !growth.bringsRequests();
  }

  int parts() {
    return parts;
  }

  /** Whether one play of each date tells all, and is cheap enough for every round of a search. */
  public boolean allDaysAlike() {
    return certain() && (dates() == 1 || dates() * optionsPerDay <= OPTIONS_OF_A_SMALL_CALENDAR);
  }

  /** Whether no discount can be given, or none would change any load. */
  public boolean hopeless() {
    return budget == 0
        || settings.levels().size() == 1
        || dates.stream().allMatch(date -> date.options == 0)
        || (places().network().behaviour().participation() == 0 && !growth.bringsRequests());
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

  /** As {@link #roughDays}, but each date is played, and equally often. */
  public int days(double effort, int fewest, int most) {
    return dates() * Math.max(1, (roughDays(effort, fewest, most) + dates() / 2) / dates());
  }

  /** As {@link #times}, by this problem's care; a date whose days are all the same needs one. */
  public int roughDays(double effort, int fewest, int most) {
    int days = Math.max(fewest, (int) (care * times(effort, fewest, most)));
    return allDaysAlike() ? dates() : certain() ? Math.min(days, dates()) : days;
  }

  /**
   * How many schedules a local search may try for an effort, each on so many days. Too few are no
   * use, so it gets enough; or none, where each trial plays many dates of a large crowd.
   */
  public int trials(double effort, int days, int most) {
    int trials = times(care * effort / days, 0, most);
    return dates() > 1 && trials < FEWEST_TRIALS ? 0 : Math.max(FEWEST_TRIALS, trials);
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
    Measured measured = playAll(discounts, series, days, work);
    return Outcome.of(measured.values, measured.spends, dates());
  }

  /** The same for each date apart; there must be a day for each. */
  public List<Outcome> measureEachDate(
      Schedule schedule, Chance.Series series, int days, Work work) {
    Measured measured = playAll(places().discounts(schedule), series, days, work);
    return Outcome.ofEachDate(measured.values, measured.spends, dates());
  }

  private record Measured(double[] values, double[] spends) {}

  private Measured playAll(double[] discounts, Chance.Series series, int days, Work work) {
    Measured measured = new Measured(new double[days], new double[days]);
    for (int first = 0; first < days; first += daysPerBatch()) {
      int size = Math.min(daysPerBatch(), days - first);
      List<PlayedDay> batch = play(discounts, series, first, size, null, work);
      for (int day = 0; day < size; day++) {
        measured.values[first + day] = batch.get(day).value;
        measured.spends[first + day] = batch.get(day).spend;
      }
    }
    return measured;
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
      played.add(new PlayedDay(this));
    }
    double[] felt = growth.felt(discounts);
    work.inParallel(
        days * parts(),
        (task, thread) -> {
          Player player = players.get(thread);
          int day = task / parts();
          int at = (firstDay + day) % dates();
          SearchDay date = dates.get(at);
          Chance.Draws draws = draws(series, firstDay + day);
          Arrays.fill(player.users, 0);
          Arrays.fill(player.usual, 0);
          player.recorder.begin(log, player.switches.get(at), felt);
          date.play(
              task % parts,
              draws,
              felt,
              player.people.get(at),
              player.recorder,
              player.users,
              player.usual);
          player.recorder.end(task);
          if (played.get(day).add(player.users, player.usual)) {
            played.get(day).assess(date, draws, discounts, felt);
          }
        });
    return played.subList(0, days);
  }
}
