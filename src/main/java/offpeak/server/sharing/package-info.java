/** Saved comparisons, and the stars, comments and read-only links of runs and comparisons. */
package offpeak.server.sharing;
