/** The table of runs: narrowed, sorted by any figure, with each study folded into one row. */
package offpeak.server.runlist;
