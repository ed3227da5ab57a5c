/** Which column of a table plays which role: as the user says, else by its header or content. */
package offpeak.intake.columns;
