package offpeak.intake.usage;

import java.util.Arrays;

/**
 * Counts votes for values in each of many boxes. A box is a linked list with an entry for each of
 * its values, so that memory follows the distinct values and not the votes.
 */
final class Tally {
  static final int NO_VOTES = -1;

  private static final int VALUE = 0;
  private static final int VOTES = 1;
  private static final int EARLIEST = 2;
  private static final int NEXT = 3;
  private static final int ENTRY = 4;

  /** Entries lie in pages, so that growing never copies them. */
  private static final int PAGE_BITS = 14;

  private static final int PAGE = 1 << PAGE_BITS;

  private final int[] firstEntry;
  private int[][] pages = {};

  /** Whether each box holds its winner in place of its first entry. */
  private boolean closed;

  /** Entry 0 ends a list. */
  private int entries = 1;

  Tally(int boxes) {
    firstEntry = new int[boxes];
  }

  /** Counts a vote that was cast at some time. */
  void vote(int box, int value, int time) {
    for (int entry = firstEntry[box]; entry != 0; entry = get(entry, NEXT)) {
      if (get(entry, VALUE) == value) {
        set(entry, VOTES, get(entry, VOTES) + 1);
        set(entry, EARLIEST, Math.min(time, get(entry, EARLIEST)));
        return;
      }
    }
    int entry = entries++;
    if (entry / PAGE == pages.length) {
      pages = Arrays.copyOf(pages, pages.length + 1);
      pages[entry / PAGE] = new int[PAGE * ENTRY];
    }
    set(entry, VALUE, value);
    set(entry, VOTES, 1);
    set(entry, EARLIEST, time);
    set(entry, NEXT, firstEntry[box]);
    firstEntry[box] = entry;
  }

  /** The value with the most votes; on a tie that of the earliest vote, then the first seen. */
  int winner(int box) {
    if (closed) {
      return firstEntry[box];
    }
    int best = firstEntry[box];
    for (int entry = best; entry != 0; entry = get(entry, NEXT)) {
      int lead = get(entry, VOTES) - get(best, VOTES);
      if (lead > 0 || (lead == 0 && get(entry, EARLIEST) <= get(best, EARLIEST))) {
        best = entry;
      }
    }
    return best == 0 ? NO_VOTES : get(best, VALUE);
  }

  /** Keeps only the winners, which frees most of the memory. */
  void close() {
    Arrays.setAll(firstEntry, this::winner);
    pages = new int[0][];
    closed = true;
  }

  boolean isContested(int box) {
    return firstEntry[box] != 0 && get(firstEntry[box], NEXT) != 0;
  }

  long bytes() {
    return (firstEntry.length + (long) entries * ENTRY) * Integer.BYTES;
  }

  private int get(int entry, int field) {
    return pages[entry >>> PAGE_BITS][(entry & (PAGE - 1)) * ENTRY + field];
  }

  private void set(int entry, int field, int value) {
    pages[entry >>> PAGE_BITS][(entry & (PAGE - 1)) * ENTRY + field] = value;
  }
}
