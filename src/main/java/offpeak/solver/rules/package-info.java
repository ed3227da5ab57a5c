/** Common practice, tuned to the same aim, ladder and budget as {@code robust}, to compare with. */
package offpeak.solver.rules;
