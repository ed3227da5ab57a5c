package offpeak.solver.backtest;

import java.util.List;
import java.util.stream.IntStream;

/**
 * Some of the folds into which the dates are dealt like cards. There are three folds, or two for
 * two dates; as three shares no factor with a week or its working days, each gets every weekday.
 *
 * @param allDates the number of dates in all folds, also those that are not among these
 * @param members a bit for each of these folds
 */
record Folds(int allDates, int members) {
  private static final int MOST = 3;

  static Folds all(int dates) {
    return new Folds(dates, (1 << Math.min(MOST, dates)) - 1);
  }

  int size() {
    return Integer.bitCount(members);
  }

  boolean holds(int date) {
    return (members & bit(date)) != 0;
  }

  /** The positions of their dates. */
  int[] dates() {
    return IntStream.range(0, allDates).filter(this::holds).toArray();
  }

  /** These folds but the one that holds a date. */
  Folds without(int date) {
    return new Folds(allDates, members & ~bit(date));
  }

  /** Each way to leave one fold out; none if that would leave nothing. */
  List<Folds> eachLessOne() {
    return size() == 1
        ? List.of()
        : IntStream.range(0, MOST).filter(this::holds).mapToObj(this::without).toList();
  }

  private static int bit(int date) {
    return 1 << (date % MOST);
  }
}
