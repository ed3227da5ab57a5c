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
import offpeak.server.access.LocalPath;
import offpeak.server.access.Sessions;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;
import org.jspecify.annotations.Nullable;

/** The pages for someone who is not signed in yet, and signing out. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
public class SignInPages {
  @CheckedTemplate(basePath = "account")
  static class Templates {
    static native TemplateInstance signIn(String next, boolean unclaimed);

    static native TemplateInstance setup();

    static native TemplateInstance reset(PasswordResets.Offer offer);
  }

  @Inject PasswordSignIn passwords;
  @Inject FirstAdministrator firstAdministrator;
  @Inject PasswordResets resets;
  @Inject Sessions sessions;

  @GET
  @Path("sign-in")
  public Response signInForm(@RestQuery @Nullable String next, @RestQuery @Nullable String failed) {
    String advice = "Try again, or use a password. If you were invited, open your link again.";
    return Answers.page(
        Forms.refusing(
            SingleSignOnFailure.explain(failed, advice),
            Templates.signIn(LocalPath.of(next), firstAdministrator.isMissing())));
  }

  @POST
  @Path("sign-in")
  public Response signIn(Fields form) {
    return Forms.submit(
        form,
        () -> passwords.signIn(form.text("email"), form.text("password")),
        LocalPath.of(form.text("next")),
        () -> Templates.signIn(LocalPath.of(form.text("next")), false));
  }

  @POST
  @Path("sign-out")
  public Response signOut(Fields form) {
    sessions.close();
    return Answers.seeOther(form.isBlank("next") ? "/sign-in" : LocalPath.of(form.text("next")));
  }

  @GET
  @Path("setup/{secret}")
  public Response setupForm(@RestPath String secret) {
    firstAdministrator.requireLink(secret);
    return Answers.page(Templates.setup());
  }

  @POST
  @Path("setup/{secret}")
  public Response setUp(@RestPath String secret, Fields form) {
    return Forms.submit(
        form,
        () ->
            firstAdministrator.create(
                secret, form.text("name"), form.text("email"), form.text("password")),
        "/",
        Templates::setup);
  }

  @GET
  @Path("reset/{secret}")
  public Response resetForm(@RestPath String secret) {
    return Answers.page(Templates.reset(resets.offer(secret)));
  }

  @POST
  @Path("reset/{secret}")
  public Response reset(@RestPath String secret, Fields form) {
    return Forms.submit(
        form,
        () -> resets.reset(secret, form.text("password")),
        "/",
        () -> Templates.reset(resets.offer(secret)));
  }
}
