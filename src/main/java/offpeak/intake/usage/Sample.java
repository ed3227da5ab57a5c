package offpeak.intake.usage;

import it.unimi.dsi.fastutil.HashCommon;
import offpeak.intake.records.Shares;
import offpeak.intake.report.Notes;

/** Picks subscribers by their ids alone, so that it picks the same in every file and order. */
final class Sample {
  private final UsageOptions usage;
  private final int oneIn;

  Sample(UsageOptions usage) {
    this.usage = usage;
    this.oneIn = usage.oneIn();
  }

  boolean keeps(String customer) {
    if (oneIn == 1) {
      return true;
    }
    long hash = 0;
    for (int i = 0; i < customer.length(); i++) {
      hash = HashCommon.mix(hash + customer.charAt(i));
    }
    return Math.floorMod(HashCommon.murmurHash3(hash), oneIn) == 0;
  }

  void explain(Notes notes) {
    if (oneIn == 1) {
      return;
    }
    notes.assumed(
        "About one subscriber in %s was kept, with all their records; each counts as %s people (--sample)."
            .formatted(oneIn, usage.count()));
    if (Math.abs(usage.sample() * oneIn - 1) > 0.02) {
      notes.warn(
          "A customer stands for a whole number of people, so the sample is %s and not %s."
              .formatted(Shares.percent(1.0 / oneIn), Shares.percent(usage.sample())));
    }
  }
}
