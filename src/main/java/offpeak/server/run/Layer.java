package offpeak.server.run;

/** A part of a result with one number for each node. The names are stored. */
enum Layer {
  DISCOUNT,
  PLAN,
  WITHOUT_MEAN,
  WITHOUT_P05,
  WITHOUT_P95,
  WITH_MEAN,
  WITH_P05,
  WITH_P95;

  /** The class of the layers that count all users together. */
  static final int ALL_CLASSES = -1;
}
