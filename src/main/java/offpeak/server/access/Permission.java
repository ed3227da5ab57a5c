package offpeak.server.access;

/** What a role may allow in a team. Each includes those before it. */
public enum Permission {
  /** See published schedules: every role. */
  SEE_PUBLISHED,
  /** See scenarios, runs and comparisons: owners, analysts and viewers. */
  VIEW,
  /** Make and change scenarios and runs: owners and analysts. */
  EDIT,
  /** Approve schedules and manage the team: owners. */
  MANAGE
}
