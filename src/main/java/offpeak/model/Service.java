package offpeak.model;

import java.util.List;

/**
 * How the network serves its users over simulated days. A user is one request or one background
 * user, in one slot.
 *
 * @param overloadedNodes the cell-slots over capacity
 * @param poorlyServed the users with a satisfaction under {@link Satisfaction#POOR}
 * @param bands the users in each {@link Band}, worst first
 */
public record Service(
    Spread objective,
    Spread overload,
    Spread overloadedNodes,
    Spread poorlyServed,
    Spread peakToAverage,
    List<Spread> bands) {

  public Service {
    bands = List.copyOf(bands);
  }
}
