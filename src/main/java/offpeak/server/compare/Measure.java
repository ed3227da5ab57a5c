package offpeak.server.compare;

import java.util.Locale;
import offpeak.model.BadInputException;
import offpeak.model.Network;
import offpeak.model.Satisfaction;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** What a difference map shows at each node, with each run's discounts in force. */
enum Measure {
  /** Users in percent of the cell's capacity. */
  LOAD,
  USERS,
  SATISFACTION,
  /** In percent of the list price. */
  DISCOUNT;

  static Measure of(@Nullable String id) {
    if (FieldText.isBlank(id)) {
      return LOAD;
    }
    for (Measure measure : values()) {
      if (measure.id().equals(id)) {
        return measure;
      }
    }
    throw new BadInputException(
        "measure must be load, users, satisfaction or discount, but is \"" + id + "\"");
  }

  String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  boolean dependsOnClass() {
    return this == SATISFACTION || this == DISCOUNT;
  }

  /** Takes the node's discount in money for {@link #DISCOUNT}, and else its users. */
  double at(Network network, int klass, int node, double amount) {
    return switch (this) {
      case LOAD -> 100 * amount / network.cellOf(node).capacity();
      case USERS -> amount;
      case SATISFACTION ->
          Satisfaction.clamped(Satisfaction.of(network, klass, network.cellOf(node), amount));
      case DISCOUNT -> amount == 0 ? 0 : 100 * amount / network.listPrice(klass);
    };
  }
}
