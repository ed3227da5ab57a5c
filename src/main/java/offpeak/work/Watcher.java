package offpeak.work;

/** Follows a long computation and may stop it. Any thread may call it, often: keep it cheap. */
public interface Watcher {
  Watcher NONE = new Watcher() {};

  /** Says what is being done, in plain words, and the share of the whole that is finished. */
  default void progressed(String phase, double fraction) {}

  /** Says the best value that a search has found so far. */
  default void improved(double best) {}

  default boolean cancelled() {
    return false;
  }
}
