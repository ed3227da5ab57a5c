/**
 * Reads ids, numbers and times as people and spreadsheets write them. Where one value could mean
 * two things, its whole column decides; where that cannot, the user is asked.
 */
package offpeak.intake.values;
