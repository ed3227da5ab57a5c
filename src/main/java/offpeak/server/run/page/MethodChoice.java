package offpeak.server.run.page;

import java.util.Arrays;
import java.util.List;
import offpeak.model.Method;

/** A method in the words of someone who has not read the paper. */
public record MethodChoice(Method method, String title, String help) {

  /** The methods that a run can be started with. */
  public static List<MethodChoice> solvable() {
    return Arrays.stream(Method.values())
        .filter(method -> method != Method.MANUAL)
        .map(MethodChoice::of)
        .toList();
  }

  public static MethodChoice of(Method method) {
    return switch (method) {
      case ROBUST ->
          new MethodChoice(
              method,
              "Robust",
              "Recommended. The most relief for the budget, for customers who are only roughly known.");
      case LOAD_RULE ->
          new MethodChoice(
              method,
              "Load rule",
              "Common practice: one discount wherever a cell is quiet, tuned to the budget.");
      case OFF_PEAK ->
          new MethodChoice(
              method,
              "Off-peak rates",
              "Common practice: a discount for each time of day, the same in all cells.");
      case OPTIMAL ->
          new MethodChoice(
              method,
              "Theoretical ceiling",
              "Not a tariff: the most that prices could do if customers were known exactly. It may cost several times the revenue.");
      case GREEDY ->
          new MethodChoice(
              method,
              "Ceiling, move by move",
              "The same by the published greedy algorithm. For small scenarios.");
      case MAJORIZATION ->
          new MethodChoice(
              method,
              "Ceiling of one cell",
              "The same by majorization, for one cell and one class with every slot allowed.");
      case MANUAL -> new MethodChoice(method, "Made by hand", "Painted in the playground.");
    };
  }
}
