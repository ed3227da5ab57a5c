package offpeak.intake.usage;

import java.util.List;
import offpeak.intake.records.RecordOptions;
import offpeak.intake.records.Shares;
import offpeak.model.BadInputException;
import offpeak.model.Limits;

/**
 * The options that only usage records have.
 *
 * @param poolDays whether each customer-day becomes a customer
 * @param scale the people that each subscriber in the records stands for
 * @param priced the applications that have a price; none means all
 * @param keepIds whether customers keep their ids and get no pseudonyms
 * @param sample the share of the subscribers to keep
 */
public record UsageOptions(
    boolean poolDays, int scale, List<String> priced, boolean keepIds, double sample) {
  public static final UsageOptions DEFAULT = new UsageOptions(false, 1, List.of(), false);

  private static final double LEAST_SAMPLE = 0.0001;

  public UsageOptions {
    RecordOptions.requireWithin(scale, 1, Limits.COUNT, "--scale");
    if (sample != 1 && !(sample >= LEAST_SAMPLE && sample <= 0.5)) {
      throw new BadInputException(
          "--sample must be from 0.01% to 50%, or 100%, but is " + Shares.percent(sample));
    }
    Limits.requireAtMost(
        scale * Math.round(1 / sample), Limits.COUNT, "people for a customer (--scale, --sample)");
    priced = List.copyOf(priced);
  }

  /** Options that keep all subscribers. */
  public UsageOptions(boolean poolDays, int scale, List<String> priced, boolean keepIds) {
    this(poolDays, scale, priced, keepIds, 1);
  }

  /** One subscriber in this many is kept. A count is whole, so the sample's share is rounded. */
  public int oneIn() {
    return (int) Math.round(1 / sample);
  }

  /** The people that each customer of the scenario stands for. */
  public int count() {
    return scale * oneIn();
  }
}
