package offpeak.server.access;

/** A team, and what someone is in it. */
public record TeamRole(long id, String name, Role role) {}
