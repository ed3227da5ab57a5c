package offpeak.server.access;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Someone who has proved who they are.
 *
 * @param id the account; the administrator's token from the settings has none
 * @param teams oldest first
 */
public record Identity(
    @Nullable Long id,
    String name,
    @Nullable String email,
    boolean administrator,
    List<TeamRole> teams) {

  public Identity {
    teams = List.copyOf(teams);
  }

  Optional<TeamRole> in(long teamId) {
    return teams.stream().filter(team -> team.id() == teamId).findFirst();
  }
}
