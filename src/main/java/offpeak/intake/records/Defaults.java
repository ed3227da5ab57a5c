package offpeak.intake.records;

import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.Contract;
import offpeak.model.Network;

/** What records cannot tell, and a scenario needs all the same. */
public final class Defaults {
  public static final String APPLICATION = "data";
  public static final String CURRENCY = "EUR";
  public static final double LIST_PRICE = 5;

  /** The preference for a slot in which a request was made, and for one that it may move to. */
  public static final double USED = 1;

  public static final double IN_REACH = 0;

  private Defaults() {}

  public static Contract contract(String id) {
    Contract like = isPremium(id) ? Contract.PREMIUM : Contract.STANDARD;
    return new Contract(id, like.weight(), like.lambda());
  }

  public static double sensitivity(String contract) {
    return isPremium(contract) ? 0.5 : 1;
  }

  private static boolean isPremium(String contract) {
    return contract.equalsIgnoreCase(Contract.PREMIUM.id());
  }

  public static void explain(Network network, int shift, Notes notes) {
    notes.assumed(
        "A request may move by up to %s of %s minutes (--shift)."
            .formatted(Words.count(shift, "slot"), network.day().slotMinutes()));
    notes.assumed(
        "A request has the list price %s %s. A discount of 20%% makes up for moving it%s. These are assumptions, not measurements."
            .formatted(
                (int) LIST_PRICE,
                CURRENCY,
                network.contracts().stream().anyMatch(contract -> isPremium(contract.id()))
                    ? ", or 40% for premium customers, who count double"
                    : ""));
  }
}
