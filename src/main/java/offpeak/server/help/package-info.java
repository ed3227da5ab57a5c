/** The manual and its glossary, served from the same files as the checkout's docs. */
package offpeak.server.help;
