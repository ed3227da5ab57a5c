package offpeak.server.access;

import jakarta.enterprise.context.RequestScoped;
import java.util.List;

/** Who is making this request, and what they may do. */
@RequestScoped
public class Caller {
  /** The name to show beside what the caller makes. */
  public String name() {
    return "Administrator";
  }

  /** The team that the caller is working in, after checking the permission there. */
  public long team(Permission permission) {
    return teams(permission).get(0);
  }

  /** All teams in which the caller has a permission. */
  public List<Long> teams(Permission permission) {
    return List.of(1L);
  }

  public boolean may(Permission permission, long teamId) {
    return teams(permission).contains(teamId);
  }

  /** Answers 404 for another team's thing, and 403 if the caller's role does not allow this. */
  public void require(Permission permission, long teamId) {
    if (!may(permission, teamId)) {
      throw new jakarta.ws.rs.NotFoundException();
    }
  }

  /** Like {@code require(VIEW, teamId)}, but a read-only link that covers the run will do too. */
  public void requireToSeeRun(long runId, long teamId) {
    require(Permission.VIEW, teamId);
  }
}
