package offpeak.bench.exact;

/** The solvers, in the order of the table's columns. */
enum Contender {
  OPTIMAL("`optimal`"),
  GREEDY("`greedy`"),
  LEMON("LEMON"),
  ORTOOLS("OR-Tools");

  final String title;

  Contender(String title) {
    this.title = title;
  }

  boolean isPeer() {
    return this == LEMON || this == ORTOOLS;
  }
}
