package offpeak.model;

import org.jspecify.annotations.Nullable;

/**
 * A kind of traffic.
 *
 * @param realtime whether any load at all lowers its users' satisfaction
 * @param listPrice money per request; without one the application can only be background
 */
public record Application(String id, boolean realtime, @Nullable Double listPrice) {
  public Application {
    Checks.id(id, "an application");
    if (listPrice != null) {
      Checks.positive(listPrice, Wording.named("application", id) + ": list_price");
    }
  }
}
