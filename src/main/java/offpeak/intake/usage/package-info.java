/**
 * Turns usage records into a scenario in two passes over the file. The first finds the days and the
 * cells; the second counts, for each customer and slot, the records by cell and by application. No
 * record is kept, and their order does not matter.
 */
package offpeak.intake.usage;
