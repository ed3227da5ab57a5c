/**
 * A run's business case and its upgrades. The case's trials are queued when it is first asked for,
 * and kept; the amounts are the scenario's latest, and are applied at each reading.
 */
package offpeak.server.business;
