/** A scenario's revisions: their list, their differences, and going back to one. */
package offpeak.server.editing.history;
