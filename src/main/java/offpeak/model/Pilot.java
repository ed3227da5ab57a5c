package offpeak.model;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The cells of a pilot, by their ids. Only the treated cells get discounts, and the controls tell
 * what their load would have been. Without controls, a comparison is only before and after.
 *
 * @param outlook absent unless the pilot was planned by Offpeak
 */
public record Pilot(List<String> treated, List<String> control, @Nullable Outlook outlook) {
  /** Fewer controls give no range. */
  public static final int FEWEST_CONTROLS = 3;

  public Pilot {
    treated = List.copyOf(treated);
    control = List.copyOf(control);
    if (treated.isEmpty()) {
      throw new BadInputException("a pilot needs at least one treated cell");
    }
    Set<String> listed = new HashSet<>();
    for (String id : Stream.concat(treated.stream(), control.stream()).toList()) {
      if (!listed.add(id)) {
        throw new BadInputException("the pilot lists the cell " + Wording.quoted(id) + " twice");
      }
    }
  }

  /**
   * What a pilot will cost, and what it can tell. An effect of 0.05 is 5% more load.
   *
   * @param length the days on which the discounts run
   * @param cost the spend over all those days
   * @param netCost that spend, less new revenue
   * @param expectedEffect the simulated effect in the discounted slots
   * @param detectableEffect the smallest effect there that four pilots in five would tell from none
   * @param enoughLength the fewest days that detect the expected effect; null if no length does
   * @param enoughTreated the treated cells that would detect it in {@code length} days, with
   *     controls in proportion; null if the network has too few
   * @param likeness the correlation of the two groups' loads over the recorded dates and slots
   * @param sharedLoad the share of the controls' load whose customers can reach a discount
   */
  public record Outlook(
      int length,
      double cost,
      double netCost,
      double expectedEffect,
      double detectableEffect,
      double expectedBusyHourEffect,
      double detectableBusyHourEffect,
      @Nullable Integer enoughLength,
      @Nullable Integer enoughTreated,
      double likeness,
      double sharedLoad,
      List<String> warnings) {
    public Outlook {
      warnings = List.copyOf(warnings);
    }

    public boolean canTell() {
      return expectedEffect > 0 && expectedEffect >= detectableEffect;
    }
  }
}
