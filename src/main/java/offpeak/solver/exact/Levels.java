package offpeak.solver.exact;

/**
 * The dual solution of step 1. No exchange leads to a higher rank, and each node's level lies from
 * its next step up to its last. That proves the loads best, and describes <em>all</em> best plans:
 * those for which the same holds.
 *
 * @param level the highest next step that a chain of exchanges can reach from a node, in its tier
 * @param rank orders the nodes by tier, then by level, from 0
 * @param moved whether users had to move before the loads were best
 */
record Levels(double[] level, int[] rank, int ranks, boolean moved) {}
