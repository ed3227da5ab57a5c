package offpeak.model;

import java.util.ArrayList;
import java.util.List;

/**
 * The equal arrays that hold a growing column. A list that doubles would take up to three times its
 * content while it grows, and the columns of a million customers are most of the heap.
 */
final class Pages<A> {
  private static final int BITS = 12;
  static final int LENGTH = 1 << BITS;

  private final List<A> pages = new ArrayList<>();

  static int offset(int index) {
    return index & (LENGTH - 1);
  }

  A add(A page) {
    pages.add(page);
    return page;
  }

  A holding(int index) {
    return pages.get(index >> BITS);
  }

  /** Copies the first {@code size} values into one array, and lets the pages go. */
  A drainTo(A whole, int size) {
    for (int from = 0; from < size; from += LENGTH) {
      System.arraycopy(holding(from), 0, whole, from, Math.min(LENGTH, size - from));
    }
    pages.clear();
    return whole;
  }
}
