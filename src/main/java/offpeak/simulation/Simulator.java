package offpeak.simulation;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Settings;
import offpeak.model.Simulated;
import offpeak.work.Work;
import org.jspecify.annotations.Nullable;

/**
 * Plays random days under the scenario's behaviour, each without and with a schedule on the same
 * draws. No search sees these days. The result depends on the seed, and not on the threads.
 */
public final class Simulator {
  private static final int KEPT_LOADS = 1 << 24;
  private static final int FEWEST_KEPT_DAYS = 20;
  private static final int MOST_PILOT_DAYS = 100;
  private static final int PILOTS_PER_PLAY = 3;

  /** Pilot days count in fractions of a person, as integers, so that their order is no matter. */
  private static final long PARTS_OF_A_PERSON = 1 << 20;

  /** A record, ready to be played under its discounts. {@code rest} is absent if all are played. */
  private record Stage(
      RecordedDay record, Sample sample, double[] discounts, double[] felt, @Nullable Tally rest) {}

  private final Chance chance;
  private final int days;
  private final Work work;
  private final @Nullable Tally[] tallies;

  private Simulator(Chance chance, int days, Work work) {
    this.chance = chance;
    this.days = days;
    this.work = work;
    tallies = new Tally[work.threads()];
  }

  /** Plays {@code days} days, at least one; or a few more, to play each date equally often. */
  public static Simulated simulate(
      Scenario scenario, Schedule schedule, int days, long seed, Work work) {
    return simulate(Records.of(scenario), schedule, days, Settings.DEFAULT.withSeed(seed), work);
  }

  /**
   * The same, for records that are laid out already. The settings give the seed and what counts as
   * relief.
   */
  public static Simulated simulate(
      Records records, Schedule schedule, int days, Settings settings, Work work) {
    List<Schedule> same = Collections.nCopies(records.days().size(), schedule);
    return play(records, same, days, settings, work).simulated(work);
  }

  /** The same, with a schedule of its own for each record. */
  public static DayLog play(
      Records records, List<Schedule> schedules, int days, Settings settings, Work work) {
    if (days < 1) {
      throw new IllegalArgumentException("there must be a day to simulate");
    }
    Chance chance = new Chance(records.places().network().behaviour(), settings.seed());
    return new Simulator(chance, records.evenly(days), work).run(records, schedules, settings);
  }

  /** The first days, from which each node's percentiles come; all days, if memory allows. */
  public static int daysForNodePercentiles(long nodes, int days) {
    return (int) Math.min(days, Math.max(FEWEST_KEPT_DAYS, KEPT_LOADS / nodes));
  }

  private DayLog run(Records records, List<Schedule> schedules, Settings settings) {
    int plays = days / records.days().size();
    Map<Schedule, double[]> laidOut = new HashMap<>();
    Map<Schedule, double[]> asFelt = new HashMap<>();
    Growth growth = new Growth(records.places());
    List<Stage> stages = new ArrayList<>();
    for (RecordedDay record : records.days()) {
      Schedule schedule = schedules.get(stages.size());
      double[] discounts = laidOut.computeIfAbsent(schedule, records.places()::discounts);
      double[] felt = asFelt.computeIfAbsent(schedule, same -> growth.felt(discounts));
      Sample sample = new Sample(record.crowd(), chance);
      stages.add(new Stage(record, sample, discounts, felt, rest(record, sample, felt, plays)));
    }
    DayLog log = new DayLog(records, days, settings);
    AtomicInteger played = new AtomicInteger();
    work.inParallel(
        days,
        (task, thread) -> {
          Stage stage = stages.get(task / plays);
          Tally tally = emptyTally(thread, stage.record.crowd());
          if (stage.rest != null) {
            tally.add(stage.rest);
          }
          Chance.Draws draws = stage.record.draws(chance, Chance.Series.REPORT, task % plays);
          tally.play(stage.sample, stage.sample::weight, draws, stage.felt, work);
          int day = task % plays * stages.size() + task / plays;
          log.noteMoves(day, tally, stage.discounts);
          Growth.Added added = growth.addTo(tally.with, stage.felt, stage.record, draws);
          log.noteLoads(day, stage.record, tally, added, stage.discounts);
          work.progress((double) played.incrementAndGet() / days);
        });
    return log;
  }

  private Tally emptyTally(int thread, Crowd crowd) {
    Tally tally = tallies[thread];
    if (tally == null || !tally.isOf(crowd)) {
      tally = new Tally(crowd, chance);
      tallies[thread] = tally;
    }
    tally.clear();
    return tally;
  }

  /** The mean day of the people whom the {@link Sample} does not play, if there are any. */
  private @Nullable Tally rest(RecordedDay record, Sample sample, double[] discounts, int plays) {
    Crowd crowd = record.crowd();
    if (IntStream.range(0, crowd.rows()).noneMatch(row -> sample.rest(row) > 0)) {
      return null;
    }
    int pilotDays = Math.min(Math.min(days, PILOTS_PER_PLAY * plays), MOST_PILOT_DAYS);
    IntToLongFunction weights =
        row -> Math.round((double) PARTS_OF_A_PERSON * sample.rest(row) / sample.played(row));
    List<Tally> sums =
        IntStream.range(0, Math.min(pilotDays, work.threads()))
            .mapToObj(thread -> emptyTally(thread, crowd))
            .toList();
    work.inParallel(
        pilotDays,
        (day, thread) -> {
          Chance.Draws draws = record.draws(chance, Chance.Series.PILOT, day);
          sums.get(thread).play(sample, weights, draws, discounts, work);
        });
    Tally rest = new Tally(crowd, chance);
    sums.forEach(rest::add);
    rest.divide(PARTS_OF_A_PERSON * pilotDays);
    return rest;
  }
}
