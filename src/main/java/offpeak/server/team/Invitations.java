package offpeak.server.team;

import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.persistence.LockModeType;
import jakarta.transaction.Transactional;
import jakarta.ws.rs.NotFoundException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import offpeak.server.access.Account;
import offpeak.server.access.AccountReset;
import offpeak.server.access.Audit;
import offpeak.server.access.Caller;
import offpeak.server.access.Membership;
import offpeak.server.access.Permission;
import offpeak.server.access.RightsLost;
import offpeak.server.access.Role;
import offpeak.server.access.Secrets;
import offpeak.server.access.Sessions;
import offpeak.server.access.Site;
import offpeak.server.access.Team;
import offpeak.server.web.Forms;
import offpeak.server.web.Inputs;
import org.jspecify.annotations.Nullable;

/** Invitations: the only way into a team. */
@ApplicationScoped
@Transactional
public class Invitations {
  private static final Duration LIFETIME = Duration.ofDays(7);

  record Pending(long id, String email, Role role, Instant expiresAt) {}

  /** The only time that the link is shown. */
  record NewInvitation(long id, String email, Role role, Instant expiresAt, String url) {}

  /** What the holder of the link is told. */
  public record Offer(String team, String email, Role role, boolean hasAccount) {}

  private final Caller caller;
  private final Audit audit;
  private final Sessions sessions;
  private final Site site;
  private final RoutingContext request;

  Invitations(Caller caller, Audit audit, Sessions sessions, Site site, RoutingContext request) {
    this.caller = caller;
    this.audit = audit;
    this.sessions = sessions;
    this.site = site;
    this.request = request;
  }

  List<Pending> pending(long teamId) {
    caller.require(Permission.MANAGE, teamId);
    return Invitation.<Invitation>list(
            "teamId = ?1 and expiresAt > ?2 order by id", teamId, Instant.now())
        .stream()
        .map(open -> new Pending(open.id, open.email, open.role, open.expiresAt))
        .toList();
  }

  /** It takes the place of an earlier invitation to the same address. */
  NewInvitation invite(long teamId, @Nullable String address, @Nullable String roleKey) {
    caller.require(Permission.MANAGE, teamId);
    caller.confirmSignedIn();
    String email = Inputs.email(address);
    Role role = Role.named(roleKey);
    Team.lock(teamId);
    if (Account.withEmail(email)
        .flatMap(account -> Membership.of(account.id, teamId))
        .isPresent()) {
      throw Forms.conflict("This person is already in the team.");
    }
    Invitation.delete(
        "teamId = ?1 and (email = ?2 or expiresAt < ?3)", teamId, email, Instant.now());
    String secret = Secrets.create();
    Invitation invitation = new Invitation();
    invitation.secretHash = Secrets.hash(secret);
    invitation.teamId = teamId;
    invitation.email = email;
    invitation.role = role;
    invitation.inviterId = caller.accountId();
    invitation.expiresAt = Instant.now().plus(LIFETIME);
    invitation.persist();
    audit.record(teamId, "invitation.created", "invited " + email + " as " + role.key(), null);
    String url = site.url(request, "/invitations/" + secret);
    return new NewInvitation(invitation.id, email, role, invitation.expiresAt, url);
  }

  void revoke(long teamId, long id) {
    caller.require(Permission.MANAGE, teamId);
    Invitation invitation =
        Invitation.<Invitation>find("id = ?1 and teamId = ?2", id, teamId)
            .firstResultOptional()
            .orElseThrow(NotFoundException::new);
    invitation.delete();
    audit.record(
        teamId, "invitation.revoked", "took back the invitation of " + invitation.email, null);
  }

  void revokeThoseOfFormerOwner(@Observes RightsLost loss) {
    if (loss.includes(Permission.MANAGE)) {
      Invitation.delete("teamId = ?1 and inviterId = ?2", loss.teamId(), loss.accountId());
    }
  }

  void revokeThoseOfResetAccount(@Observes AccountReset reset) {
    Invitation.delete("inviterId", reset.accountId());
  }

  public Offer offer(String secret) {
    Invitation invitation = valid(secret);
    Team team = Team.findById(invitation.teamId);
    boolean hasAccount = Account.withEmail(invitation.email).isPresent();
    return new Offer(team.name, invitation.email, invitation.role, hasAccount);
  }

  /**
   * Uses the link up, and signs the browser in to the team.
   *
   * @param accountFor given the invited address, the account that the caller has proved or made
   */
  public void accept(String secret, Function<String, Account> accountFor) {
    Invitation invitation = valid(secret);
    Account account = accountFor.apply(invitation.email);
    if (!account.email.equals(invitation.email)) {
      throw Forms.conflict(
          "This invitation is for %s, not for %s.".formatted(invitation.email, account.email));
    }
    if (Membership.of(account.id, invitation.teamId).isEmpty()) {
      Membership.add(account.id, invitation.teamId, invitation.role);
    }
    invitation.delete();
    // A token must not turn into a session that outlives it.
    if (caller
        .identity()
        .filter(identity -> Objects.equals(identity.id(), account.id))
        .isPresent()) {
      sessions.switchTo(invitation.teamId);
    } else {
      sessions.open(account.id, invitation.teamId);
    }
    audit.recordFor(
        account, invitation.teamId, "member.joined", "joined as " + invitation.role.key());
  }

  private static Invitation valid(String secret) {
    return Invitation.<Invitation>find(
            "secretHash = ?1 and expiresAt > ?2", Secrets.hash(secret), Instant.now())
        .withLock(LockModeType.PESSIMISTIC_WRITE)
        .firstResultOptional()
        .orElseThrow(
            () ->
                new NotFoundException(
                    "This invitation was used, taken back or has expired. Ask for a new one."));
  }
}
