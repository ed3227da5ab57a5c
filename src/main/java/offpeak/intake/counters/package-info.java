/**
 * Turns a network's counters into a scenario: users for each cell and period, from a long or a wide
 * table, and capacities from the utilisation beside them.
 */
package offpeak.intake.counters;
