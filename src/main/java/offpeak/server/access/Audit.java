package offpeak.server.access;

import jakarta.enterprise.context.ApplicationScoped;
import org.jspecify.annotations.Nullable;

/** Records what the caller did, for the audit log and the team's feed. */
@ApplicationScoped
public class Audit {
  /**
   * Joins the caller's transaction, if there is one.
   *
   * @param action a dotted key such as {@code scenario.changed} or {@code schedule.exported}
   * @param summary what follows the caller's name, such as {@code changed the scenario "Lyon"}
   * @param path the page of the thing, such as {@code /runs/7}
   */
  public void record(long teamId, String action, String summary, @Nullable String path) {}
}
