/** Scenario and result files, run settings as JSON, and the schedule in operations' formats. */
package offpeak.formats;
