/** What an import tells its user: what it assumed, estimated and left out. */
package offpeak.intake.report;
