package offpeak.server.account;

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
import offpeak.server.access.Identity;
import offpeak.server.access.Permission;
import offpeak.server.access.Sessions;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The caller's own account: name, password, tokens and the team switch. */
@Path("/account")
@Produces(MediaType.TEXT_HTML)
public class AccountPages {
  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance account(
        Identity me,
        Accounts.SignInWays ways,
        List<PersonalTokens.Token> tokens,
        PersonalTokens.@Nullable NewToken created,
        @Nullable String done);
  }

  @Inject Caller caller;
  @Inject Accounts accounts;
  @Inject PasswordSignIn passwords;
  @Inject PersonalTokens tokens;
  @Inject Sessions sessions;

  @GET
  public Response show(@RestQuery @Nullable String done, @RestQuery @Nullable String failed) {
    return Answers.page(
        Forms.refusing(
            SingleSignOnFailure.explain(failed, "Nothing was changed."), page(null, done)));
  }

  @POST
  @Path("name")
  public Response rename(Fields form) {
    return Forms.submit(
        form,
        () -> accounts.rename(form.text("name")),
        "/account?done=name",
        () -> page(null, null));
  }

  @POST
  @Path("password")
  public Response changePassword(Fields form) {
    return Forms.submit(
        form,
        () -> passwords.change(form.text("current"), form.text("password")),
        "/account?done=password",
        () -> page(null, null));
  }

  @POST
  @Path("single-sign-on/disconnect")
  public Response disconnect() {
    return Forms.submit(
        Fields.NONE,
        accounts::disconnectSingleSignOn,
        "/account?done=disconnected",
        () -> page(null, null));
  }

  @POST
  @Path("tokens")
  public Response createToken(Fields form) {
    return Forms.submit(
        form,
        () -> Answers.page(page(tokens.create(form.text("name"), form.text("days")), null)),
        () -> page(null, null));
  }

  @POST
  @Path("tokens/{id}/revoke")
  public Response revokeToken(@RestPath long id) {
    tokens.revoke(id);
    return Answers.seeOther("/account?done=revoked");
  }

  @POST
  @Path("teams/{id}")
  public Response switchTeam(@RestPath long id) {
    caller.require(Permission.SEE_PUBLISHED, id);
    sessions.switchTo(id);
    return Answers.seeOther("/");
  }

  private TemplateInstance page(PersonalTokens.@Nullable NewToken created, @Nullable String done) {
    return Templates.account(
        caller.requireSignedIn(), accounts.signInWays(), tokens.list(), created, done);
  }
}
