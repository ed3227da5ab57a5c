package offpeak.model;

import it.unimi.dsi.fastutil.ints.AbstractIntList;

/** A list of ints that grows without copying, and is then handed over as one array. */
final class IntColumn extends AbstractIntList {
  private final Pages<int[]> pages = new Pages<>();
  private int[] last = new int[0];
  private int size;

  @Override
  public boolean add(int value) {
    if (Pages.offset(size) == 0) {
      last = pages.add(new int[Pages.LENGTH]);
    }
    last[Pages.offset(size++)] = value;
    return true;
  }

  void append(int[] values) {
    int offset = Pages.offset(size);
    if (offset > 0 && offset + values.length <= Pages.LENGTH) {
      System.arraycopy(values, 0, last, offset, values.length);
      size += values.length;
    } else {
      for (int value : values) {
        add(value);
      }
    }
  }

  @Override
  public int getInt(int index) {
    return pages.holding(index)[Pages.offset(index)];
  }

  @Override
  public int size() {
    return size;
  }

  /** The values. The column cannot be used afterwards. */
  int[] handOver() {
    return pages.drainTo(new int[size], size);
  }
}
