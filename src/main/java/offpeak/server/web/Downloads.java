package offpeak.server.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import jakarta.ws.rs.core.HttpHeaders;
import jakarta.ws.rs.core.Response;
import jakarta.ws.rs.core.StreamingOutput;
import java.net.URLEncoder;
import offpeak.formats.FileType;

/** Answers that a browser saves as a file. */
public final class Downloads {
  private static final int LONGEST_NAME = 80;

  private Downloads() {}

  /**
   * Check everything first: once the content flows, a failure can only cut the connection.
   *
   * @param title any text; its letters and digits name the file
   */
  public static Response.ResponseBuilder file(
      String title, FileType type, StreamingOutput content) {
    return Response.ok(content, type.mediaType())
        .header(HttpHeaders.CONTENT_DISPOSITION, disposition(title, type.extension()));
  }

  /** RFC 6266: a name in ASCII, and the true one for clients that can read it. */
  static String disposition(String title, String extension) {
    String words = title.replaceAll("[^\\p{L}\\p{M}\\p{N}]+", "-").replaceAll("^-|-$", "");
    int length = Math.min(LONGEST_NAME, words.codePointCount(0, words.length()));
    String stem =
        words.isEmpty() ? "offpeak" : words.substring(0, words.offsetByCodePoints(0, length));
    String name = stem + "." + extension;
    String ascii = name.replaceAll("[^\\p{ASCII}]", "_");
    return "attachment; filename=\"%s\"".formatted(ascii)
        + (ascii.equals(name) ? "" : "; filename*=UTF-8''" + URLEncoder.encode(name, UTF_8));
  }
}
