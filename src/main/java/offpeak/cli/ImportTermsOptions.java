package offpeak.cli;

import offpeak.intake.records.Defaults;
import offpeak.intake.records.Shares;
import offpeak.intake.records.Terms;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which an operator gives an import its price, and how people answer a discount. */
final class ImportTermsOptions {
  @Option(
      names = "--list-price",
      paramLabel = "AMOUNT",
      description = "What a request costs without a discount. Default: 5, as a guess.")
  private @Nullable Double listPrice;

  @Option(
      names = "--daily-revenue",
      paramLabel = "AMOUNT",
      description = "What a day's requests that can move bring in. It sets the list price.")
  private @Nullable Double dailyRevenue;

  @Option(names = "--currency", paramLabel = "CODE", description = "Default: ${DEFAULT-VALUE}.")
  private String currency = Defaults.CURRENCY;

  @Option(
      names = "--shift-discount",
      paramLabel = "PERCENT",
      description = "The discount that moves a request by one slot. Default: 20%%, as a guess.")
  private @Nullable String shiftDiscount;

  @Option(
      names = "--shift-exponent",
      paramLabel = "X",
      description =
          "Moving by k slots takes k^X times that discount: with 0.5, twice as much for four"
              + " slots. Default: 0.")
  private double shiftExponent;

  @Option(names = "--wrap", description = "Let requests move past midnight.")
  private boolean wrap;

  Terms terms() {
    return new Terms(
        listPrice,
        dailyRevenue,
        currency,
        shiftDiscount == null ? null : Shares.parse(shiftDiscount, "--shift-discount"),
        shiftExponent,
        wrap);
  }
}
