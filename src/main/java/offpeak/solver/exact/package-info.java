/**
 * Method {@code optimal}. Step 1 finds the best loads ({@code BestLoads}), step 2 the assignment
 * that customers like best among them ({@code Assignment}), and step 3 the least discounts that
 * bring it about ({@code LeastDiscounts}). {@link offpeak.solver.exact.Optimal} is the way in.
 *
 * <p>All steps change one structure, {@code Choices}, which is a flow from demands to nodes. Every
 * state of it is a valid plan. The words of this package, beside those of textbooks on flows:
 *
 * <pre>
 * node       a cell in a slot: a sink, whose inflow is its load
 * demand     one customer row's requests for one application: a source
 * option     a node that a demand may use: an arc, with the row's count as its capacity
 * users      the flow on an arc. It is "used" above 0, and "spare" below its capacity.
 * exchange   a move of users from a used option to a spare one of the same demand: a residual arc
 * chain      exchanges end to end: an augmenting path
 * excess     users that a node must lose: its imbalance. "Room" is a deficit.
 * step       what one more user at a node adds to the objective: a marginal gain
 * level      a node's dual value in step 1. "Rank" numbers the distinct levels from the lowest.
 * tier       a node's side of the minimum cut that proves the overload least
 * worth      preference over sensitivity, in whole units of money: an arc's cost, negated
 * price      a node's potential, or dual value in step 2. It is no tariff.
 * utility    worth plus price: a reduced cost, negated, up to a constant for each demand
 * content    with no spare option of more utility than a used one: complementary slackness
 * tie        an exchange that loses no utility: an admissible arc
 * place      an index into an array, such as a node's list of options. It is never a location.
 * </pre>
 *
 * <p>Costs count options, nodes and users. A "pass" reads each option once, in order.
 */
package offpeak.solver.exact;
