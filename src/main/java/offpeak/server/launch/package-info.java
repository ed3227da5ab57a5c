/** The commands that touch a database. They prepare it, and only then start Quarkus. */
package offpeak.server.launch;
