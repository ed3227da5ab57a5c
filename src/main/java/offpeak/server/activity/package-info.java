/** Reads what {@link offpeak.server.access.Audit} wrote: whole for owners, as a feed for a team. */
package offpeak.server.activity;
