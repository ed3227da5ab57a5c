/** Turns counters of active users per cell into a scenario, from a long or a wide table. */
package offpeak.intake.counters;
