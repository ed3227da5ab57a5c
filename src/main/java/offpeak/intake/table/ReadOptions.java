package offpeak.intake.table;

import java.nio.charset.Charset;
import offpeak.intake.report.Words;
import offpeak.model.BadInputException;
import org.jspecify.annotations.Nullable;

/**
 * What the user may say about how a file is written. What is null is found from the file.
 *
 * @param sheet a workbook's sheet or a zip's file, by name or by position from 1
 */
public record ReadOptions(
    @Nullable Charset encoding,
    @Nullable String sheet,
    @Nullable DateOrder dateOrder,
    @Nullable DecimalMark decimalMark) {

  public static final ReadOptions DETECT = new ReadOptions(null, null, null, null);

  /** The order of the numbers in a date such as 01/02/24. */
  public enum DateOrder {
    DMY,
    MDY,
    YMD
  }

  /** The mark before a number's fraction. The other one may group thousands. */
  public enum DecimalMark {
    POINT,
    COMMA
  }

  /** The options as a user types them. */
  public static ReadOptions parse(
      @Nullable String encoding,
      @Nullable String sheet,
      @Nullable String dateOrder,
      @Nullable String decimalMark) {
    return new ReadOptions(
        encoding == null ? null : charset(encoding),
        sheet,
        dateOrder == null ? null : Names.choice(DateOrder.class, dateOrder, "the date order"),
        decimalMark == null
            ? null
            : Names.choice(DecimalMark.class, decimalMark, "the decimal mark"));
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException e) {
      throw new BadInputException(
          "the encoding "
              + Words.quoted(name)
              + " is not known; use a name such as UTF-8 or windows-1250",
          e);
    }
  }

  public ReadOptions withDateOrder(DateOrder order) {
    return new ReadOptions(encoding, sheet, order, decimalMark);
  }

  public ReadOptions withSheet(@Nullable String other) {
    return new ReadOptions(encoding, other, dateOrder, decimalMark);
  }
}
