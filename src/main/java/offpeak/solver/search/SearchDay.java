package offpeak.solver.search;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;
import offpeak.simulation.Chance;
import offpeak.simulation.Crowd;
import offpeak.simulation.Person;
import offpeak.simulation.RecordedDay;

/** A recorded day as a search plays it: by its {@link StandIns}, in parts of equal work. */
final class SearchDay {
  private static final int OPTIONS_PER_PART = 1 << 16;

  final RecordedDay record;
  final NodeCosts.Sums background;

  /** The options that are played. */
  final long options;

  private final Crowd crowd;
  private final StandIns standIns;
  private final int[] firstRow;

  SearchDay(RecordedDay record, Chance chance, NodeCosts costs) {
    this.record = record;
    crowd = record.crowd();
    standIns = new StandIns(crowd, chance);
    background = costs.sums(record.background());
    options = IntStream.range(0, crowd.rows()).mapToLong(this::optionsPlayed).sum();
    firstRow = split();
  }

  private long optionsPlayed(int row) {
    return (long) standIns.of(row) * crowd.options(row);
  }

  /**
   * One part, or an even number of equal ones, each with far more options than there are places.
   */
  private int[] split() {
    long least = Math.max(OPTIONS_PER_PART, 4L * crowd.places().size());
    long parts = Math.max(1, options / least / 2 * 2);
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

  int parts() {
    return firstRow.length - 1;
  }

  /**
   * Adds the choices of a part's people to the users, and those without discounts to the usual
   * ones, if these have places. A part past the last one is empty.
   */
  void play(
      int part,
      Chance.Draws draws,
      double[] discounts,
      Person person,
      MoveRecorder recorder,
      long[] users,
      long[] usual) {
    int end = part < parts() ? firstRow[part + 1] : 0;
    for (int row = firstRow[Math.min(part, parts())]; row < end; row++) {
      int people = standIns.of(row);
      int count = crowd.count(row);
      for (int copy = 0; copy < people; copy++) {
        // These shares differ by at most one, and add up to the count.
        int weight = count == people ? 1 : (count + copy) / people;
        person.become(row, copy, people, draws);
        if (usual.length > 0) {
          person.chooseWithoutDiscounts();
          person.addTo(usual, weight);
        }
        person.choose(discounts);
        person.addTo(users, weight);
        recorder.record(weight);
      }
    }
  }
}
