package offpeak.playground;

import java.util.List;
import java.util.function.Supplier;
import offpeak.model.BadInputException;
import offpeak.model.Scenario;
import org.jspecify.annotations.Nullable;

/** A ready-made scenario that a page offers as a start. */
public record Offer(String id, String title, String summary, Supplier<Scenario> scenario) {

  /** The offer with an id, or else the first; {@code kind} names the list in the refusal. */
  public static Offer among(List<Offer> offers, String kind, @Nullable String id) {
    return offers.stream()
        .filter(offer -> id == null || offer.id.equals(id))
        .findFirst()
        .orElseThrow(
            () ->
                new BadInputException(
                    "unknown %s \"%s\"; use one of %s"
                        .formatted(
                            kind, id, String.join(", ", offers.stream().map(Offer::id).toList()))));
  }
}
