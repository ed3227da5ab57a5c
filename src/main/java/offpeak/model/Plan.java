package offpeak.model;

import org.jspecify.annotations.Nullable;

/**
 * The bilevel solution: the loads of customers who are exactly as described and break ties in the
 * operator's favour.
 *
 * @param loads the users that demands put on each node, without background
 * @param upperBound no plan with the least overload has a higher objective; only from {@code
 *     optimal}
 */
public record Plan(Loads loads, Score score, double spend, @Nullable Double upperBound) {}
