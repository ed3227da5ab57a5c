package offpeak.server.run.export;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import offpeak.formats.ScheduleRow;
import offpeak.server.web.Figures;

/** A row of an export as a table shows it. */
public record DiscountRow(
    String cell,
    String cellInAddress,
    String application,
    String contract,
    String start,
    String end,
    String percent,
    String discount) {

  private static final DateTimeFormatter TIME =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm xxx", Locale.ROOT);

  public static DiscountRow of(ScheduleRow row) {
    return new DiscountRow(
        row.cell(),
        URLEncoder.encode(row.cell(), StandardCharsets.UTF_8),
        row.application(),
        row.contract(),
        TIME.format(row.start()),
        TIME.format(row.end()),
        Figures.number(row.percent()) + "%",
        amount(row.discount()) + " " + row.currency());
  }

  /** A price that was derived from a day's revenue has many digits; the downloads keep them all. */
  private static String amount(BigDecimal exact) {
    int fourDigits = 4 + exact.scale() - exact.precision();
    BigDecimal shown =
        exact.setScale(Math.max(4, fourDigits), RoundingMode.HALF_UP).stripTrailingZeros();
    return shown.setScale(Math.max(2, shown.scale())).toPlainString();
  }
}
