/** What holds for a whole scenario, and what can be done to it as a whole. */
package offpeak.server.editing.settings;
