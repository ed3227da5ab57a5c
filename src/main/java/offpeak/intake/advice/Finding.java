package offpeak.intake.advice;

import java.util.List;

/**
 * Something that stands between an imported scenario and a useful answer.
 *
 * @param deadEnd whether a run would tell next to nothing; otherwise it only tells less
 * @param problem whole sentences that name no option, so that pages can show them too
 */
public record Finding(boolean deadEnd, String problem, List<Remedy> remedies) {
  public Finding {
    remedies = List.copyOf(remedies);
  }
}
