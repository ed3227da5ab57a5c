/** A run's schedule as customers are told it: its card, and the names of its groups. */
package offpeak.server.run.tariff;
