/**
 * Changes to a scenario, and what differs between two in plain words. A scenario never changes: an
 * edit returns a new one, which shares the customers of the old one whenever it can.
 */
package offpeak.editing;
