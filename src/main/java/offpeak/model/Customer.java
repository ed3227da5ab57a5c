package offpeak.model;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One customer as an object, for editing and showing. {@link Customers} checks it and holds the
 * many.
 *
 * @param count the number of alike people, who each choose for themselves
 * @param trajectory a cell id for each slot
 * @param date the one date on which the row holds, or null for all
 */
public record Customer(
    String id,
    String contract,
    int count,
    List<String> trajectory,
    List<Demand> demands,
    @Nullable LocalDate date) {

  public Customer(
      String id, String contract, int count, List<String> trajectory, List<Demand> demands) {
    this(id, contract, count, trajectory, demands, null);
  }

  public Customer {
    trajectory = List.copyOf(trajectory);
    demands = List.copyOf(demands);
  }

  /**
   * What a customer asks of one application.
   *
   * @param preferences ρ for each slot, or null where the slot is ruled out
   */
  public record Demand(
      String application, int requests, double sensitivity, List<@Nullable Double> preferences) {
    public Demand {
      preferences = Collections.unmodifiableList(new ArrayList<>(preferences));
    }
  }
}
