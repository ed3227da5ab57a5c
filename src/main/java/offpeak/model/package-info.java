/** Scenarios, schedules, settings and results: plain data, checked when made. */
package offpeak.model;
