package offpeak.server.publishing;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;
import org.eclipse.microprofile.openapi.annotations.media.Schema;

/**
 * What a proposal does to one class's discount in one cell at one time of day.
 *
 * @param start wall-clock time, such as 06:00
 * @param end exclusive, up to 24:00
 */
@Schema(name = "DiscountChange")
public record Change(
    String cell,
    String application,
    String contract,
    String start,
    String end,
    Discount before,
    Discount after) {

  /** In percent of the list price, and in money per request. */
  record Discount(double percent, double amount, String currency) {}

  public enum Kind {
    ADDED,
    RAISED,
    LOWERED,
    REMOVED,
    UNCHANGED;

    @JsonValue
    public String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** The percentage decides; if that stays, a new list price or currency may change the amount. */
  @JsonProperty
  public Kind kind() {
    if (before.equals(after)) {
      return Kind.UNCHANGED;
    }
    if (before.amount == 0 || after.amount == 0) {
      return before.amount == 0 ? Kind.ADDED : Kind.REMOVED;
    }
    double rise = points() != 0 ? points() : after.amount - before.amount;
    return rise > 0 ? Kind.RAISED : Kind.LOWERED;
  }

  /** The same in another cell. */
  Change in(String other) {
    return new Change(other, application, contract, start, end, before, after);
  }

  /** The rise in percentage points. */
  public double points() {
    return after.percent - before.percent;
  }
}
