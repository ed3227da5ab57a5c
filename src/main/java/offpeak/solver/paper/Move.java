package offpeak.solver.paper;

/** One user fewer of a class at one node and one more at another: N − e(from) + e(to). */
public record Move(int klass, int from, int to, Gain gain) {}
