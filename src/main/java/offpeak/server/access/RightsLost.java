package offpeak.server.access;

import org.jspecify.annotations.Nullable;

/** Fired, within the transaction, when someone leaves a team or gets another role in it. */
public record RightsLost(long teamId, long accountId, @Nullable Role newRole) {
  public boolean includes(Permission permission) {
    return newRole == null || !newRole.allows(permission);
  }
}
