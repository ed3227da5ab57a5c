package offpeak.server.account;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.util.Optional;
import offpeak.server.access.Site;
import offpeak.server.launch.ServerReady;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Prints the links that let in the person who runs the server. */
@ApplicationScoped
class StartupLinks {
  private final FirstAdministrator firstAdministrator;
  private final PasswordResets resets;
  private final Site site;
  private final Optional<String> lockedOut;

  StartupLinks(
      FirstAdministrator firstAdministrator,
      PasswordResets resets,
      Site site,
      @ConfigProperty(name = "offpeak.reset.password") Optional<String> lockedOut) {
    this.firstAdministrator = firstAdministrator;
    this.resets = resets;
    this.site = site;
    this.lockedOut = lockedOut;
  }

  void print(@Observes ServerReady server) {
    String origin = site.publicUrl().orElse(server.address().toString());
    if (firstAdministrator.isMissing()) {
      announce("To create the administrator", origin + firstAdministrator.issueLink());
    }
    lockedOut.ifPresent(email -> printReset(origin, email));
  }

  private void printReset(String origin, String email) {
    resets
        .issueLinkFor(email)
        .ifPresentOrElse(
            path -> announce("To choose a new password for " + email, origin + path),
            () -> System.err.println("OFFPEAK_RESET_PASSWORD: no account has the email " + email));
  }

  /** Past the logger, so that no log level can hide the only way in. */
  private static void announce(String purpose, String link) {
    System.out.printf("%s, open this one-time link:%n%n  %s%n%n", purpose, link);
  }
}
