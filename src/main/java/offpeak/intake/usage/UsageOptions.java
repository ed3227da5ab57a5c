package offpeak.intake.usage;

import java.util.List;
import offpeak.intake.records.RecordOptions;
import offpeak.model.Limits;

/**
 * The options that only usage records have.
 *
 * @param poolDays whether each customer-day becomes a customer
 * @param scale the people that each customer stands for
 * @param priced the applications that have a price; none means all
 * @param keepIds whether customers keep their ids and get no pseudonyms
 */
public record UsageOptions(boolean poolDays, int scale, List<String> priced, boolean keepIds) {
  public static final UsageOptions DEFAULT = new UsageOptions(false, 1, List.of(), false);

  public UsageOptions {
    RecordOptions.requireWithin(scale, 1, Limits.COUNT, "--scale");
    priced = List.copyOf(priced);
  }
}
