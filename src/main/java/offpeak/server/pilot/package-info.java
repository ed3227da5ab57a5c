/**
 * Pilots on the server: planned from a run, measured from imported loads through the queue, and
 * turned into a revision with the measured behaviour. A published schedule is watched the same way.
 */
package offpeak.server.pilot;
