/**
 * Imports in the browser and the API. Each request brings its files, which last only as long as it
 * does. So no subscriber's number is stored, and any server can answer any step.
 */
package offpeak.server.importing;
