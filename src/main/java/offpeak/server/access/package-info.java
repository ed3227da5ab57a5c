/**
 * Who is calling, and what they may do. {@link offpeak.server.access.Guard} identifies each request
 * and closes what is not declared open; routes then ask {@link offpeak.server.access.Caller}.
 */
package offpeak.server.access;
