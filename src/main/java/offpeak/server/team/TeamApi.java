package offpeak.server.team;

import jakarta.inject.Inject;
import jakarta.ws.rs.DELETE;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.PATCH;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.TeamRole;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** Teams, their members and their invitations. */
@Path("/api/teams")
@Tag(name = "Teams")
public class TeamApi {
  record TeamName(@Nullable String name) {}

  record RoleChange(@Nullable String role) {}

  record InvitationRequest(@Nullable String email, @Nullable String role) {}

  @Inject Caller caller;
  @Inject Teams teams;
  @Inject Invitations invitations;

  @GET
  @Operation(summary = "List the caller's teams")
  public List<TeamRole> list() {
    return caller.requireSignedIn().teams();
  }

  @POST
  @ResponseStatus(201)
  @Operation(summary = "Create a team")
  public TeamRole create(TeamName team) {
    return teams.create(team.name());
  }

  @PATCH
  @Path("{id}")
  @Operation(summary = "Rename a team")
  public void rename(@RestPath long id, TeamName team) {
    teams.rename(id, team.name());
  }

  @GET
  @Path("{id}/members")
  @Operation(summary = "List a team's members")
  public List<Teams.Member> members(@RestPath long id) {
    return teams.members(id);
  }

  @PATCH
  @Path("{id}/members/{account}")
  @Operation(summary = "Change a member's role")
  public void setRole(@RestPath long id, @RestPath long account, RoleChange change) {
    teams.setRole(id, account, change.role());
  }

  @DELETE
  @Path("{id}/members/{account}")
  @Operation(summary = "Remove a member, and end the invitations and links that they made")
  public void remove(@RestPath long id, @RestPath long account) {
    teams.remove(id, account);
  }

  @GET
  @Path("{id}/invitations")
  @Operation(summary = "List a team's open invitations")
  public List<Invitations.Pending> invitations(@RestPath long id) {
    return invitations.pending(id);
  }

  @POST
  @Path("{id}/invitations")
  @ResponseStatus(201)
  @Operation(summary = "Invite someone; only this answer holds the link")
  public Invitations.NewInvitation invite(@RestPath long id, InvitationRequest request) {
    return invitations.invite(id, request.email(), request.role());
  }

  @DELETE
  @Path("{id}/invitations/{invitation}")
  @Operation(summary = "Take an invitation back")
  public void revoke(@RestPath long id, @RestPath long invitation) {
    invitations.revoke(id, invitation);
  }
}
