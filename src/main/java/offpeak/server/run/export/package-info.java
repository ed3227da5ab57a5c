/** A run's schedule on chosen dates, as a preview and as files. */
package offpeak.server.run.export;
