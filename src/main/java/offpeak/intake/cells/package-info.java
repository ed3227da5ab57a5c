/**
 * Makes a scenario's cells from those in the records, a cell list and the load, in zones or not.
 */
package offpeak.intake.cells;
