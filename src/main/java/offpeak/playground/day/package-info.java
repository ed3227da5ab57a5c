/**
 * A city's day to experiment on. A preset or saved scenario, changed by {@code Sliders}, becomes a
 * {@code Sandbox}, which judges painted schedules with the same simulator as a run.
 */
package offpeak.playground.day;
