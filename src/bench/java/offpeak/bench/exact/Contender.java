package offpeak.bench.exact;

/** The solvers, in the order of the table's columns. */
enum Contender {
  OPTIMAL("`optimal`"),
  WARM("`optimal`, warm"),
  GREEDY("`greedy`"),
  LEMON("LEMON"),
  ORTOOLS("OR-Tools");

  final String title;

  Contender(String title) {
    this.title = title;
  }

  boolean isOptimal() {
    return this == OPTIMAL || this == WARM;
  }

  boolean isPeer() {
    return this == LEMON || this == ORTOOLS;
  }
}
