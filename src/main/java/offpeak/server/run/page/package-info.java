/** The pages that list runs and explain what one found. */
package offpeak.server.run.page;
