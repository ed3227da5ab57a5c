/**
 * Planning on many dates: which detail the records support, and what a method delivers on dates
 * that it has not seen.
 */
package offpeak.solver.backtest;
