/** Teams, their members and roles, and the invitations by which people join. */
package offpeak.server.team;
