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
import java.util.function.Function;
import offpeak.server.access.Account;
import offpeak.server.access.Caller;
import offpeak.server.access.Identity;
import offpeak.server.account.Accounts;
import offpeak.server.web.Answers;
import offpeak.server.web.Fields;
import offpeak.server.web.Forms;
import org.jboss.resteasy.reactive.RestPath;
import org.jspecify.annotations.Nullable;

/** The page behind an invitation's link. */
@Path("/invitations/{secret}")
@Produces(MediaType.TEXT_HTML)
public class InvitationPages {
  @CheckedTemplate(basePath = "team")
  static class Templates {
    static native TemplateInstance invitation(
        String secret, Invitations.Offer offer, @Nullable String signedInAs);
  }

  @Inject Caller caller;
  @Inject Invitations invitations;
  @Inject Accounts accounts;

  @GET
  public Response show(@RestPath String secret) {
    return Answers.page(page(secret));
  }

  @POST
  public Response accept(@RestPath String secret, Fields form) {
    Long signedIn = caller.accountId();
    Function<String, Account> account =
        email ->
            signedIn != null
                ? Account.of(signedIn)
                : accounts.createWithPassword(form.text("name"), email, form.text("password"));
    return Forms.submit(form, () -> invitations.accept(secret, account), "/", () -> page(secret));
  }

  private TemplateInstance page(String secret) {
    String signedInAs = caller.identity().map(Identity::email).orElse(null);
    return Templates.invitation(secret, invitations.offer(secret), signedInAs);
  }
}
