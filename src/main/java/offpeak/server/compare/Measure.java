package offpeak.server.compare;

import offpeak.model.Keyword;
import offpeak.model.Network;
import offpeak.model.Satisfaction;
import offpeak.server.web.FieldText;
import org.jspecify.annotations.Nullable;

/** What a difference map shows at each node, with each run's discounts in force. */
enum Measure implements Keyword {
  /** Users in percent of the cell's capacity. */
  LOAD,
  USERS,
  SATISFACTION,
  /** In percent of the list price. */
  DISCOUNT;

  static Measure of(@Nullable String id) {
    return FieldText.keyword(id, "measure", LOAD);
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
