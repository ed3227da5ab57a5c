/** The pages that start, list, explain and export runs. */
package offpeak.server.runpage;
