package offpeak.intake.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;
import offpeak.model.Keyword;

/** Compares the names of columns and sheets whatever their case, spacing, accents and units. */
public final class Names {
  private static final Pattern BRACKETED = Pattern.compile("(?<=.)[(\\[][^)\\]]{0,40}[)\\]]");
  private static final Pattern DECORATION = Pattern.compile("[^\\p{L}\\p{N}]+");

  private Names() {}

  /** {@code "Start Time (UTC)"} and {@code "start_time"} both give {@code starttime}. */
  public static String key(String name) {
    String plain = Normalizer.normalize(name, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
    return DECORATION.matcher(BRACKETED.matcher(plain).replaceAll("")).replaceAll("");
  }

  /** A file's name without folders and endings such as {@code .csv.gz}. */
  static String stem(String name) {
    String file = name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('\\')) + 1);
    return file.replaceFirst("(?i)(?<=.)(\\.(csv|xml|tsv|psv|txt|dat|xlsx|xlsm|zip|gz))+$", "");
  }

  /** A constant as users write it. */
  public static String id(Enum<?> constant) {
    return Keyword.idOf(constant);
  }

  /** The constant that a user named; any other name is bad input. */
  public static <E extends Enum<E>> E choice(Class<E> type, String name, String what) {
    return Keyword.of(type.getEnumConstants(), name, what);
  }
}
