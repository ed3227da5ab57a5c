package offpeak.server.team;

import offpeak.server.access.Permission;
import offpeak.server.access.Role;
import org.jspecify.annotations.Nullable;

/** Fired, within the transaction, when a member leaves a team or is given another role. */
public record RightsLost(long teamId, long accountId, @Nullable Role newRole) {
  public boolean includes(Permission permission) {
    return newRole == null || !newRole.allows(permission);
  }
}
