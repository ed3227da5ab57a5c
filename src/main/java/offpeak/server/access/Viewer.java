package offpeak.server.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the layout needs to know about the person who is looking at a page. */
@Named("viewer")
@RequestScoped
public class Viewer {
  private final Caller caller;

  Viewer(Caller caller) {
    this.caller = caller;
  }

  public boolean signedIn() {
    return caller.identity().isPresent();
  }

  /** The administrator's token from the settings has none. */
  public boolean hasAccount() {
    return caller.accountId() != null;
  }

  public boolean mayView() {
    return may(Permission.VIEW);
  }

  public boolean mayEdit() {
    return may(Permission.EDIT);
  }

  public boolean mayManage() {
    return may(Permission.MANAGE);
  }

  /** Whether this is an outsider with a read-only link. */
  public boolean visiting() {
    return !signedIn() && caller.holdsLink();
  }

  public @Nullable Identity identity() {
    return caller.identity().orElse(null);
  }

  public @Nullable TeamRole team() {
    return caller.currentTeam().orElse(null);
  }

  /** The teams to switch to. A token has no session that would remember the switch. */
  public List<TeamRole> otherTeams() {
    return caller.identity().filter(identity -> identity.id() != null).stream()
        .flatMap(identity -> identity.teams().stream())
        .filter(other -> !other.equals(team()))
        .toList();
  }

  private boolean may(Permission permission) {
    return caller.currentTeam().filter(team -> team.role().allows(permission)).isPresent();
  }
}
