/** What the imports of usage records and of counters share: options, times and defaults. */
package offpeak.intake.records;
