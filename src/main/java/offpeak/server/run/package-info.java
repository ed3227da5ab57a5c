/** Runs in the database: what was asked, how far it is, and the result in parts a page can read. */
package offpeak.server.run;
