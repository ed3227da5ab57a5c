package offpeak.server.scenario;

/** Consecutive customers of one batch. */
record Stretch(long batch, int first, int size) {
  /** Stands for the batch that a save is about to write. */
  static final long NEW_BATCH = 0;

  int end() {
    return first + size;
  }
}
