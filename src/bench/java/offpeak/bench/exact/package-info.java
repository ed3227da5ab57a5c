/**
 * Times method {@code optimal} beside {@code greedy}, LEMON and OR-Tools. Each solve runs in a new
 * process. No test runs it, and it is not in the package.
 */
package offpeak.bench.exact;
