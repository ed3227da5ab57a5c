package offpeak.intake.counters;

import it.unimi.dsi.fastutil.floats.FloatList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The counters from which capacities were derived, so that a planner can check them.
 *
 * @param limit the utilisation, as a share, at which a cell counts as full
 * @param cells real cells, those that are most often over the limit first
 */
public record CapacityEvidence(double limit, List<OfCell> cells) {
  public static final CapacityEvidence NONE =
      new CapacityEvidence(LoadOptions.DEFAULT.utilisationLimit(), List.of());

  /**
   * One cell's periods; of very many, an even sample.
   *
   * @param given the capacity that a file gave, which was used instead
   */
  public record OfCell(
      String id,
      CapacityFit fit,
      @Nullable Integer given,
      FloatList users,
      FloatList utilisation) {}
}
