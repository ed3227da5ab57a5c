package offpeak.intake.records;

import java.util.Map;
import java.util.stream.IntStream;
import offpeak.intake.report.Notes;
import offpeak.intake.report.Words;
import offpeak.model.Contract;
import offpeak.model.Network;
import offpeak.model.Origin;
import offpeak.model.Origins;

/** What records cannot tell, and a scenario needs all the same. */
public final class Defaults {
  public static final String APPLICATION = "data";
  public static final String CURRENCY = "EUR";
  public static final double LIST_PRICE = Origins.GUESSED_LIST_PRICE;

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

  /** Notes the price and the response that an import takes if it is told neither. */
  public static void explain(Network network, int shift, Notes notes) {
    explain(network, shift, Terms.DEFAULT, notes);
  }

  /** Notes an imported network's price and response, and states which of them were given. */
  public static Network explained(Network network, RecordOptions options, Notes notes) {
    Terms terms = options.terms();
    explain(network, options.shift(), terms, notes);
    return network.withOrigins(
        Map.of(
            Origins.LIST_PRICE, origin(terms.givesPrice()),
            Origins.SHIFT, origin(terms.shiftDiscount() != null),
            Origins.TIMEZONE, origin(options.timezone() != null)));
  }

  private static Origin origin(boolean given) {
    return given ? Origin.GIVEN : Origin.GUESSED;
  }

  private static void explain(Network network, int shift, Terms terms, Notes notes) {
    notes.assumed(
        "A request may move by up to %s of %s minutes%s (--shift)."
            .formatted(
                Words.count(shift, "slot"),
                network.day().slotMinutes(),
                terms.wrap() ? ", also past midnight" : ""));
    double price =
        IntStream.range(0, network.classes()).mapToDouble(network::listPrice).max().orElse(0);
    notes.assumed(
        "A request has the list price %s %s%s."
            .formatted(
                Shares.plain(price),
                network.currency(),
                !terms.givesPrice()
                    ? ". That is a guess (--list-price, --daily-revenue)"
                    : terms.dailyRevenue() == null
                        ? ""
                        : ": the daily revenue over a day's requests"));
    double discount = terms.discountForOneSlot();
    boolean graded = shift > 1 && terms.shiftExponent() > 0;
    notes.assumed(
        "A discount of %s makes up for moving it%s%s.%s"
            .formatted(
                Shares.percent(discount),
                graded
                    ? " by one slot, and %s%% for %s"
                        .formatted(
                            Math.round(100 * discount * Math.pow(shift, terms.shiftExponent())),
                            shift)
                    : "",
                network.contracts().stream().anyMatch(contract -> isPremium(contract.id()))
                    ? "; premium customers need twice that, and count double"
                    : "",
                terms.shiftDiscount() == null ? " That is a guess (--shift-discount)." : ""));
  }
}
