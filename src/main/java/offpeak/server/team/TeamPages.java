package offpeak.server.team;

import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.inject.Inject;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import offpeak.server.access.Caller;
import offpeak.server.access.Permission;
import offpeak.server.access.Role;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** A team's page: its members and, for owners, its invitations and name. */
@Path("/teams")
@Produces(MediaType.TEXT_HTML)
public class TeamPages {
  record TeamView(
      long id,
      String name,
      boolean mayManage,
      List<Teams.Member> members,
      List<Invitations.Pending> invitations,
      List<Role> roles) {}

  @CheckedTemplate(basePath = "team")
  static class Templates {
    static native TemplateInstance team(TeamView team, Invitations.@Nullable NewInvitation created);

    static native TemplateInstance newTeam();
  }

  @Inject Caller caller;
  @Inject Teams teams;
  @Inject Invitations invitations;

  @GET
  @Path("new")
  public Response newTeam() {
    caller.requireAdministrator();
    return Answers.page(Templates.newTeam());
  }

  @POST
  public Response create(Fields form) {
    return Forms.submit(
        form,
        () -> Answers.seeOther("/teams/" + teams.create(form.text("name")).id()),
        Templates::newTeam);
  }

  @GET
  @Path("{id}")
  public Response show(@RestPath long id) {
    return Answers.page(Templates.team(view(id), null));
  }

  @POST
  @Path("{id}/name")
  public Response rename(@RestPath long id, Fields form) {
    return change(id, null, form, () -> teams.rename(id, form.text("name")));
  }

  @POST
  @Path("{id}/members/{account}/role")
  public Response setRole(@RestPath long id, @RestPath long account, Fields form) {
    return change(id, account, form, () -> teams.setRole(id, account, form.text("role")));
  }

  @POST
  @Path("{id}/members/{account}/remove")
  public Response remove(@RestPath long id, @RestPath long account) {
    return change(id, account, Fields.NONE, () -> teams.remove(id, account));
  }

  @POST
  @Path("{id}/invitations")
  public Response invite(@RestPath long id, Fields form) {
    return Forms.submit(
        form,
        () -> {
          Invitations.NewInvitation created =
              invitations.invite(id, form.text("email"), form.text("role"));
          return Answers.page(Templates.team(view(id), created));
        },
        () -> Templates.team(view(id), null));
  }

  @POST
  @Path("{id}/invitations/{invitation}/revoke")
  public Response revoke(@RestPath long id, @RestPath long invitation) {
    return change(id, null, Fields.NONE, () -> invitations.revoke(id, invitation));
  }

  /** Someone who changes their own place in the team may no longer be allowed to see its page. */
  private Response change(long id, @Nullable Long account, Fields form, Runnable action) {
    String next = account != null && account.equals(caller.accountId()) ? "/" : "/teams/" + id;
    return Forms.submit(form, action, next, () -> Templates.team(view(id), null));
  }

  private TeamView view(long id) {
    boolean mayManage = caller.may(Permission.MANAGE, id);
    List<Invitations.Pending> pending = mayManage ? invitations.pending(id) : List.of();
    return new TeamView(
        id, teams.name(id), mayManage, teams.members(id), pending, List.of(Role.values()));
  }
}
