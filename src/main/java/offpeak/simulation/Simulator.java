package offpeak.simulation;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import offpeak.model.Network;
import offpeak.model.Report;
import offpeak.model.Scenario;
import offpeak.model.Schedule;
import offpeak.model.Simulated;
import offpeak.model.Spread;
import offpeak.work.Work;

/**
 * Plays random days under the scenario's behaviour, each without and with a schedule on the same
 * draws. No search sees these days. The result depends on the seed, and not on the threads.
 */
public final class Simulator {
  private static final int KEPT_LOADS = 1 << 24;
  private static final int FEWEST_KEPT_DAYS = 20;
  private static final int MOST_PILOT_DAYS = 100;

  /** Pilot days count in fractions of a person, as integers, so that their order is no matter. */
  private static final long PARTS_OF_A_PERSON = 1 << 20;

  private final Crowd crowd;
  private final Chance chance;
  private final Sample sample;
  private final double[] discounts;
  private final int days;

  private Simulator(Scenario scenario, Schedule schedule, int days, long seed) {
    this.days = days;
    crowd = Crowd.of(scenario);
    chance = new Chance(scenario.network().behaviour(), seed);
    sample = new Sample(crowd, chance);
    discounts = crowd.places().discounts(schedule);
  }

  /** Plays {@code days} days, at least one. */
  public static Simulated simulate(
      Scenario scenario, Schedule schedule, int days, long seed, Work work) {
    if (days < 1) {
      throw new IllegalArgumentException("there must be a day to simulate");
    }
    return new Simulator(scenario, schedule, days, seed).run(scenario.revenue(), work);
  }

  /** The first days, from which each node's percentiles come; all days, if memory allows. */
  public static int daysForNodePercentiles(long nodes, int days) {
    return (int) Math.min(days, Math.max(FEWEST_KEPT_DAYS, KEPT_LOADS / nodes));
  }

  private Simulated run(double revenue, Work work) {
    Network network = crowd.places().network();
    Strain[] realtime = Strain.byCell(network, true);
    Strain[] elastic = Strain.byCell(network, false);
    ServiceLog without = new ServiceLog(crowd.places(), realtime, elastic, days);
    ServiceLog with = new ServiceLog(crowd.places(), realtime, elastic, days);
    double[] spend = new double[days];
    double[] movedInTime = new double[days];
    double[] movedToAnotherCell = new double[days];
    Tally[] tallies =
        Stream.generate(() -> new Tally(crowd, chance))
            .limit(Math.min(days, work.threads()))
            .toArray(Tally[]::new);
    Tally rest = restOfLargeRows(tallies, work);
    AtomicInteger played = new AtomicInteger();
    work.inParallel(
        days,
        (day, thread) -> {
          Tally tally = tallies[thread];
          tally.restartFrom(rest);
          tally.play(
              sample, sample::weight, chance.day(Chance.Series.REPORT, day), discounts, work);
          without.note(day, tally.without);
          with.note(day, tally.with);
          spend[day] = Places.spend(tally.with, discounts);
          movedInTime[day] = (double) tally.movedInTime;
          movedToAnotherCell[day] = (double) tally.movedToAnotherCell;
          work.progress((double) played.incrementAndGet() / days);
        });
    double[] gain = new double[days];
    Arrays.setAll(gain, day -> with.objective(day) - without.objective(day));
    Report report =
        new Report(
            days,
            network.behaviour(),
            without.service(),
            with.service(),
            Spread.of(gain),
            Spread.of(spend),
            Spread.of(Arrays.stream(spend).map(paid -> paid == 0 ? 0 : paid / revenue).toArray()),
            Spread.of(movedInTime),
            Spread.of(movedToAnotherCell));
    return new Simulated(report, without.nodeLoads(work), with.nodeLoads(work));
  }

  /** The mean day of the people whom the {@link Sample} does not play. */
  private Tally restOfLargeRows(Tally[] unused, Work work) {
    Tally rest = new Tally(crowd, chance);
    if (IntStream.range(0, crowd.rows()).anyMatch(row -> sample.rest(row) > 0)) {
      int pilotDays = Math.min(days, MOST_PILOT_DAYS);
      IntToLongFunction weights =
          row -> Math.round((double) PARTS_OF_A_PERSON * sample.rest(row) / sample.played(row));
      work.inParallel(
          pilotDays,
          (day, thread) ->
              unused[thread].play(
                  sample, weights, chance.day(Chance.Series.PILOT, day), discounts, work));
      Arrays.stream(unused).forEach(rest::add);
      rest.divide(PARTS_OF_A_PERSON * pilotDays);
    }
    return rest;
  }
}
