/**
 * Pilots: {@code PilotPlanner} chooses treated and control cells and tells what they can detect,
 * and {@code PilotMeasurer} reads effects and behaviour from the loads that were seen.
 */
package offpeak.pilot;
