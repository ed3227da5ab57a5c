/** Scenarios in the database: revisions that never change and that share their customers. */
package offpeak.server.scenario;
