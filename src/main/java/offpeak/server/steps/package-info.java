/** Where a scenario stands on the way from data to a published tariff, and what comes next. */
package offpeak.server.steps;
