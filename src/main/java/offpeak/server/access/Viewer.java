package offpeak.server.access;

import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;

/** What templates may ask about the person who is looking. */
@Named
@RequestScoped
public class Viewer {
  public boolean signedIn() {
    return true;
  }

  public boolean mayView() {
    return true;
  }

  public boolean mayEdit() {
    return true;
  }
}
