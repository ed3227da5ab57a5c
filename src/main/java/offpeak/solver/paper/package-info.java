/**
 * The paper's own algorithms, one unit move at a time, written to be read beside it. They teach,
 * and they are a second witness for {@code solver.exact}, with which they share no search.
 *
 * <p>Source: Akian, Bouhtou, Eytard and Gaubert, "A bilevel optimization model for load balancing
 * in mobile networks through price incentives".
 *
 * <table>
 *   <caption>Where to find the paper's parts</caption>
 *   <tr><td>Algorithms 1 and 4<td>{@code Descent}
 *   <tr><td>Algorithm 2, the graph G<td>{@code Greedy}, {@code ExchangeGraph}
 *   <tr><td>Algorithm 3<td>{@code Majorization}, {@code GaleRyser}
 *   <tr><td>f*<td>{@code Operator}
 *   <tr><td>the vectors u<td>{@code Decomposition}
 *   <tr><td>Σ F<td>{@code FeasibleLoads}
 * </table>
 */
package offpeak.solver.paper;
