package offpeak.server.access;

import io.quarkus.arc.Arc;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** Records what the caller did, for the audit log and the team's feed. */
@ApplicationScoped
@Transactional
public class Audit {
  /** Who acts when no person does, as when a worker ends a run. */
  private static final String SERVER = "Offpeak";

  private final Caller caller;

  Audit(Caller caller) {
    this.caller = caller;
  }

  /**
   * Joins the caller's transaction, if there is one.
   *
   * @param action a dotted key such as {@code scenario.changed} or {@code schedule.exported}
   * @param summary what follows the caller's name, such as {@code changed the scenario "Lyon"}
   * @param path the page of the thing, such as {@code /runs/7}
   */
  public void record(long teamId, String action, String summary, @Nullable String path) {
    AuditEvent event = byCaller(action, summary);
    event.teamId = teamId;
    event.path = path;
    event.persist();
  }

  /** Something that concerns no one team, which only administrators read. */
  public void recordOutsideTeams(String action, String summary) {
    byCaller(action, summary).persist();
  }

  /** What a person did on the way in, before the request could be known as theirs. */
  public void recordFor(Account person, @Nullable Long teamId, String action, String summary) {
    AuditEvent event = event(person.name, action, summary);
    event.accountId = person.id;
    event.teamId = teamId;
    event.persist();
  }

  private AuditEvent byCaller(String action, String summary) {
    boolean inRequest = Arc.container().requestContext().isActive();
    if (!inRequest || (caller.identity().isEmpty() && !caller.holdsLink())) {
      return event(SERVER, action, summary);
    }
    AuditEvent event = event(caller.name(), action, summary);
    event.accountId = caller.accountId();
    return event;
  }

  private static AuditEvent event(String actor, String action, String summary) {
    AuditEvent event = new AuditEvent();
    event.actor = actor;
    event.action = action;
    event.summary = summary;
    event.happenedAt = Instant.now();
    return event;
  }
}
