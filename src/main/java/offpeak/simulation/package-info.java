/**
 * What customers do under a schedule: exactly as described ({@link offpeak.simulation.Response}),
 * and on random days ({@link offpeak.simulation.Simulator}). The searches of the ladder methods
 * play their days with the same parts.
 */
package offpeak.simulation;
