/**
 * Method {@code optimal}: the best loads, the assignment that customers like best among them, and
 * the least discounts that bring it about. {@link offpeak.solver.exact.Optimal} is the way in.
 *
 * <p>All steps work on one structure, {@code Choices}: how many users of each demand take each of
 * its options. An <em>exchange</em> moves users of one demand from an option that is used to one
 * that is spare. Every state is a valid plan, and each algorithm only makes exchanges.
 */
package offpeak.solver.exact;
