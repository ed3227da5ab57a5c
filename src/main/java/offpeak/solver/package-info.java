/** The one entry point that turns a scenario and settings into a result, by any method. */
package offpeak.solver;
