package offpeak.solver.paper;

/**
 * An arc of the exchange graph: a customer who uses one node could use another instead.
 *
 * @param weight (ρ(from) − ρ(to)) / α, what the customer gives up in money
 */
public record Arc(int from, int to, double weight, int customer) {}
