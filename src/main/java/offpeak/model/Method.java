package offpeak.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.stream.Collectors;

/** Where a schedule comes from. */
public enum Method {
  ROBUST,
  LOAD_RULE,
  OFF_PEAK,
  OPTIMAL,
  GREEDY,
  MAJORIZATION,
  /** A schedule that a person made. It can be simulated, but there is nothing to solve. */
  MANUAL;

  /** The name in files and commands, such as {@code load-rule}. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** Whether the method keeps to a ladder of levels and a budget. */
  public boolean usesLadder() {
    return this == ROBUST || this == LOAD_RULE || this == OFF_PEAK;
  }

  /** Whether the method solves the paper's bilevel problem, and so returns a plan. */
  public boolean plans() {
    return this == OPTIMAL || this == GREEDY || this == MAJORIZATION;
  }

  public static Method of(String id) {
    for (Method method : values()) {
      if (method.id().equals(id)) {
        return method;
      }
    }
    String known =
        Arrays.stream(values())
            .filter(method -> method != MANUAL)
            .map(Method::id)
            .collect(Collectors.joining(", "));
    throw new BadInputException("unknown method \"" + id + "\"; use one of " + known);
  }
}
