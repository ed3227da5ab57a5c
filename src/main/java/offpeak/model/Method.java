package offpeak.model;

import java.util.EnumSet;
import java.util.Locale;

/** Where a schedule comes from. */
public enum Method implements Keyword {
  ROBUST,
  LOAD_RULE,
  OFF_PEAK,
  OPTIMAL,
  GREEDY,
  MAJORIZATION,
  /** A schedule that a person made. It can be simulated, but there is nothing to solve. */
  MANUAL;

  /** The name in files and commands, such as {@code load-rule}. */
  @Override
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the method keeps to a ladder of levels and a budget. */
  public boolean usesLadder() {
    return this == ROBUST || this == LOAD_RULE || this == OFF_PEAK;
  }

  public boolean heedsGroups() {
    return this == ROBUST;
  }

  public boolean heedsWindows() {
    return this == ROBUST || this == OFF_PEAK;
  }

  /** Whether the method solves the paper's bilevel problem, and so returns a plan. */
  public boolean plans() {
    return this == OPTIMAL || this == GREEDY || this == MAJORIZATION;
  }

  public static Method of(String id) {
    Method[] offered = EnumSet.complementOf(EnumSet.of(MANUAL)).toArray(Method[]::new);
    return id.equals(MANUAL.id()) ? MANUAL : Keyword.of(offered, id, "method");
  }
}
