/** A team's list of scenarios, and the ways to make a new one. */
package offpeak.server.catalogue;
