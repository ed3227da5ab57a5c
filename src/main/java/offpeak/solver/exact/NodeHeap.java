package offpeak.solver.exact;

/**
 * A binary heap of nodes, least key first, whose keys can be changed in place.
 *
 * <p>An offer or a poll takes O(log nodes). Invariant: {@code node[place[n]] == n} for each n in
 * it.
 */
final class NodeHeap {
  private final int[] node;
  private final long[] key;

  /** A node's place in the heap, from 1; 0 if it is not in it. */
  private final int[] place;

  private int size;

  NodeHeap(int nodes) {
    node = new int[nodes + 1];
    key = new long[nodes + 1];
    place = new int[nodes];
  }

  /** A key in the order of the value. */
  static long keyOf(double value) {
    long bits = Double.doubleToLongBits(value);
    return bits ^ ((bits >> 63) & Long.MAX_VALUE);
  }

  boolean isEmpty() {
    return size == 0;
  }

  boolean contains(int candidate) {
    return place[candidate] != 0;
  }

  /** Adds a node, or gives it a new key. */
  void offer(int offered, long offeredKey) {
    int at = contains(offered) ? place[offered] : ++size;
    while (at > 1 && key[at / 2] > offeredKey) {
      put(at, node[at / 2], key[at / 2]);
      at /= 2;
    }
    sink(at, offered, offeredKey);
  }

  int poll() {
    int least = node[1];
    size--;
    sink(1, node[size + 1], key[size + 1]);
    place[least] = 0;
    return least;
  }

  private void sink(int from, int sinking, long sinkingKey) {
    int at = from;
    while (2 * at <= size) {
      int child = 2 * at < size && key[2 * at + 1] < key[2 * at] ? 2 * at + 1 : 2 * at;
      if (key[child] >= sinkingKey) {
        break;
      }
      put(at, node[child], key[child]);
      at = child;
    }
    put(at, sinking, sinkingKey);
  }

  void clear() {
    while (size > 0) {
      place[node[size--]] = 0;
    }
  }

  private void put(int at, int placed, long placedKey) {
    node[at] = placed;
    key[at] = placedKey;
    place[placed] = at;
  }
}
