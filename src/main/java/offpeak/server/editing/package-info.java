/** What all editors of a scenario share: finding a revision, and saving the next one. */
package offpeak.server.editing;
