/**
 * Puts a run's schedule into service: proposed by an analyst, approved by an owner, fetched by
 * operations. {@link offpeak.server.publishing.Ledger} says what applies where and when.
 */
package offpeak.server.publishing;
