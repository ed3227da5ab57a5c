/** The form and the routes that start a run. */
package offpeak.server.run.start;
