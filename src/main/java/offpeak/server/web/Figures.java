package offpeak.server.web;

import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.NumberFormat;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import offpeak.model.Spread;
import offpeak.model.Wording;

/** Figures as people read them. Templates call these on the value, as in {@code spend.number}. */
@TemplateExtension
public final class Figures {
  private static final DateTimeFormatter UTC_TIME =
      DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.US).withZone(ZoneOffset.UTC);

  private Figures() {}

  public static String whole(Number value) {
    return format(value.doubleValue(), 0, 0);
  }

  /** Fewer decimals as the figure grows. */
  public static String number(Number value) {
    double size = Math.abs(value.doubleValue());
    return format(value.doubleValue(), 0, size >= 100 ? 0 : size >= 10 ? 1 : 2);
  }

  public static String signed(Number value) {
    String text = number(value);
    return value.doubleValue() > 0 && !text.equals("0") ? "+" + text : text;
  }

  /** A share, where 1 is the whole, as a percentage. */
  public static String percent(Number share) {
    double size = Math.abs(share.doubleValue());
    return format(100 * share.doubleValue(), 0, size >= 0.1 ? 0 : size >= 0.001 ? 1 : 3) + "%";
  }

  public static String money(Number amount, String currency) {
    int digits = Math.abs(amount.doubleValue()) >= 1000 ? 0 : 2;
    return format(amount.doubleValue(), digits, digits) + "\u00a0" + currency;
  }

  /** Every digit and no grouping, for an input's value. */
  public static String plain(Number value) {
    return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
  }

  /** Such as {@code 1 cell} or {@code 2,000 cells}. */
  public static String counted(Number count, String noun) {
    String text = number(count);
    return text + " " + Wording.plural(text.equals("1") ? 1 : 0, noun);
  }

  /** Its 5th to its 95th percentile; one number if they read alike. */
  public static String range(Spread spread, Function<Number, String> text) {
    String low = text.apply(spread.p05());
    String high = text.apply(spread.p95());
    return low.equals(high) ? low : low + " to " + high;
  }

  /** The same as plain numbers, and empty if they read alike. */
  public static String rangeIfAny(Spread spread) {
    return number(spread.p05()).equals(number(spread.p95())) ? "" : range(spread, Figures::number);
  }

  public static String change(Number before, Number after) {
    return number(before) + " → " + number(after);
  }

  /** Such as {@code a, b and c}. */
  public static String listed(List<String> parts) {
    return Wording.listed(parts);
  }

  public static String inUtc(Instant time) {
    return UTC_TIME.format(time);
  }

  public static String capitalised(String text) {
    return Wording.capitalised(text);
  }

  /** A message with a capital and a full stop. */
  public static String sentence(String message) {
    boolean ended = message.isEmpty() || ".?!".indexOf(message.charAt(message.length() - 1)) >= 0;
    return capitalised(message) + (ended ? "" : ".");
  }

  private static String format(double value, int leastDigits, int mostDigits) {
    NumberFormat format = NumberFormat.getInstance(Locale.US);
    format.setMinimumFractionDigits(leastDigits);
    format.setMaximumFractionDigits(mostDigits);
    format.setRoundingMode(RoundingMode.HALF_UP);
    boolean roundsToZero = Math.abs(value) < 0.5 * Math.pow(10, -mostDigits);
    return format.format(roundsToZero ? 0 : value);
  }
}
