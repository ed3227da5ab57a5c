package offpeak.server.access;

import io.quarkus.qute.TemplateExtension;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Places to go back to, which callers name and which therefore must not lead to another site. */
public final class LocalPath {
  /** Browsers read {@code //host} and {@code /\host} as another site, and skip tabs and breaks. */
  private static final Pattern SAFE = Pattern.compile("/(?!/)[!-~&&[^\\\\]]{0,2000}");

  private static final Pattern ORIGIN = Pattern.compile("^https?://[^/]*");

  private LocalPath() {}

  /** The path if it stays on this site, else the front page. */
  public static String of(@Nullable String path) {
    return path != null && SAFE.matcher(path).matches() ? path : "/";
  }

  /** The path and query of an address. */
  public static String ofUrl(@Nullable String url) {
    return of(url == null ? null : ORIGIN.matcher(url).replaceFirst(""));
  }

  /** A path as the value of a query parameter. */
  @TemplateExtension
  static String inQuery(String path) {
    return URLEncoder.encode(path, StandardCharsets.UTF_8);
  }
}
