/** Progress, cancellation and threads for long computations. */
package offpeak.work;
