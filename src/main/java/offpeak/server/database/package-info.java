/** PostgreSQL itself: the embedded server, backups, and bulk transfer with {@code COPY}. */
package offpeak.server.database;
