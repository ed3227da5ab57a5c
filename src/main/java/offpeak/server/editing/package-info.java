/** The pages and routes that list, make, show and edit scenarios. */
package offpeak.server.editing;
