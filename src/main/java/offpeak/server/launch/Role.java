package offpeak.server.launch;

/** What this process was started as: the setting {@code offpeak.role}. */
public enum Role {
  SERVER,
  WORKER
}
