package offpeak.intake.counters;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.shorts.ShortArrayList;

/** One cell's counters, as columns of primitives: a network's fortnight has millions. */
final class Series {
  /** What a counter takes, with the room that growing lists keep free. */
  static final int BYTES_PER_COUNTER = 36;

  private final LongArrayList keys = new LongArrayList();
  private final ShortArrayList minutes = new ShortArrayList();
  private final DoubleArrayList users = new DoubleArrayList();
  private final FloatArrayList utilisation = new FloatArrayList();
  private final IntArrayList rows = new IntArrayList();

  /** {@code key} is that of a {@link Period}, and {@code row} is its row's fingerprint. */
  void add(long key, int seconds, double people, double use, int row) {
    keys.add(key);
    minutes.add((short) (seconds / Period.MINUTE));
    users.add(people);
    utilisation.add((float) use);
    rows.add(row);
  }

  int size() {
    return keys.size();
  }

  long key(int counter) {
    return keys.getLong(counter);
  }

  long start(int counter) {
    return Period.startOf(key(counter));
  }

  int seconds(int counter) {
    return minutes.getShort(counter) * Period.MINUTE;
  }

  double users(int counter) {
    return users.getDouble(counter);
  }

  /** As it was written: 0.7 is not left a little under or over by being kept as a float. */
  double utilisation(int counter) {
    return Math.rint(utilisation.getFloat(counter) * 1e5) / 1e5;
  }

  int row(int counter) {
    return rows.getInt(counter);
  }
}
