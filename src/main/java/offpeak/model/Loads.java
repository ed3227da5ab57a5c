package offpeak.model;

import java.util.Arrays;

/** Users by class and node. It owns the array that it is given; no one changes it afterwards. */
public final class Loads {
  private final int[][] users;

  /** Takes {@code users[class][node]}. */
  public Loads(int[][] users) {
    this.users = users;
  }

  public static Loads none(int classes, int nodes) {
    int[][] users = new int[classes][];
    Arrays.fill(users, new int[nodes]);
    return new Loads(users);
  }

  public int classes() {
    return users.length;
  }

  public int nodes() {
    return users[0].length;
  }

  public int users(int klass, int node) {
    return users[klass][node];
  }

  /** The users of all classes at a node. */
  public int total(int node) {
    int total = 0;
    for (int[] ofClass : users) {
      total += ofClass[node];
    }
    return total;
  }

  /** These users and the other's together. */
  public Loads plus(Loads other) {
    int[][] sum = toArray();
    for (int klass = 0; klass < sum.length; klass++) {
      for (int node = 0; node < sum[klass].length; node++) {
        sum[klass][node] += other.users[klass][node];
      }
    }
    return new Loads(sum);
  }

  /** A copy of {@code users[class][node]} that the caller may change. */
  public int[][] toArray() {
    return Arrays.stream(users).map(int[]::clone).toArray(int[][]::new);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Loads loads && Arrays.deepEquals(users, loads.users);
  }

  @Override
  public int hashCode() {
    return Arrays.deepHashCode(users);
  }
}
